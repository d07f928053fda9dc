import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.FeederStudy;
import java.util.List;

public class TwoSections {
  public static void main(String[] args) {
    var trunk = Section.of("trunk", "n0", "n1", 2, 0.25, 4); // km, failures a year, repair hours
    var spur = Section.of("spur", "n1", "n2", 3, 0.5, 2);
    var breaker = Device.of("B", Device.Type.BREAKER, "trunk", "n0");
    var fuse = Device.of("F", Device.Type.FUSE, "spur", "n1");
    var loads = List.of(Load.of("town", "n1", 300, 900), Load.of("farms", "n2", 100, 200));
    var feeder =
        Distribution.of(
            "demo",
            Defaults.switchingIn(1),
            List.of(Source.of("S", "n0")),
            List.of(trunk, spur),
            List.of(breaker, fuse),
            loads);

    var system = FeederStudy.run(feeder).system();
    System.out.println("SAIFI " + system.saifi() + ", SAIDI " + system.saidiHours() + " h");
  }
}
