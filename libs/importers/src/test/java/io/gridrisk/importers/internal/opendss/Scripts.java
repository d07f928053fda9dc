package io.gridrisk.importers.internal.opendss;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.ModelReader;
import io.gridrisk.formats.ReadResult;
import io.gridrisk.importers.Inputs;
import java.util.List;
import java.util.Map;

/** Short ways to read a script. */
final class Scripts {
  static final String CIRCUIT = "New Circuit.Test basekv=12.47 bus1=s\n";

  /** The least that is a circuit: 2 km of line to a load at bus a. */
  static final String SMALLEST =
      CIRCUIT + "New Line.Head s a length=2 units=km\nNew Load.A bus1=a kw=100\n";

  static final Map<String, String> NO_SWITCHING = Map.of("switchingHours", "1000");

  private Scripts() {}

  static Distribution read(InputFile... files) {
    ReadResult result = ModelReader.read(List.of(files));
    assertThat(result.models()).hasSize(1);
    return (Distribution) result.models().get(0);
  }

  /** The smallest circuit with more commands. */
  static Distribution with(String commands) {
    return read(Inputs.file("master.dss", SMALLEST + commands));
  }

  static Section section(Distribution model, String id) {
    return model.sections().stream()
        .filter(section -> section.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** Empty if there is none. */
  static String remark(Distribution model, String id) {
    return model.remarks().stream()
        .filter(remark -> remark.id().equals(id))
        .map(Remark::text)
        .findFirst()
        .orElse("");
  }
}
