package io.gridrisk.importers.internal.opendss;

import static io.gridrisk.importers.Inputs.file;

import io.gridrisk.formats.Mutations;
import java.util.List;
import org.junit.jupiter.api.Test;

class DamagedScriptsTest {
  private static final String MASTER =
      """
      Clear
      New Circuit.Test basekv=12.47 bus1=s pu=1.02 MVAsc3=200 /* a comment */
      Redirect parts/codes.dss
      New Line.Head s.1.2.3 a linecode=main length=(2 1000 *) units=m faultrate=0.1 pctperm=20
      ~ repair=4 normamps=400
      New Line.Side like=Head bus1=a bus2=b ! another
      New Line.Twin bus1=a bus2=c r1=0.3 x1=0.4 length=1 units=km
      New Line.Tie bus1=b bus2=c switch=yes
      New Transformer.T phases=3 windings=2 buses=[c, d] kvs="12.47 0.4" kvas=(500 500) xhl=4
      New RegControl.R transformer=T winding=2 vreg=120
      New Capacitor.C bus1=a kvar=300 kv=12.47
      New Generator.G bus1=b kw=50 kv=12.47
      New Load.A bus1=b kw=100 pf=0.9 numcust=12
      New Load.B bus1=d kva=80 numcust=3
      New EnergyMeter.M element=Line.Head terminal=1
      New Recloser.R MonitoredObj=Line.Head MonitoredTerm=1
      New Fuse.F MonitoredObj=Line.Side RatedCurrent=40
      New SwtControl.S SwitchedObj=Line.Tie
      Open Line.Tie 1
      BatchEdit Line.T.* repair=3
      Load.A.kw=120
      BusCoords xy.csv
      Set voltagebases=[12.47 0.4]
      Solve
      """;
  private static final String CODES =
      """
      New LineCode.main nphases=3 units=km
      more rmatrix=[0.3 | 0.1 0.3 | 0.1 0.1 0.3] xmatrix=[0.6 | 0.2 0.6 | 0.2 0.2 0.6]
      New WireData.w Rac=0.3 Runits=km GMRac=0.4 GMRunits=cm diam=1.2 Radunits=cm normamps=300
      New LineGeometry.g nconds=2 nphases=1 cond=1 wire=w x=0 h=9 units=m cond=2 wire=w x=1 h=8
      New Line.Spur bus1=b.1 bus2=e.1 geometry=g length=0.5 units=km
      """;

  @Test
  void scripts() throws Exception {
    Mutations.run(
        "OpenDSS",
        List.of(
            file("master.dss", MASTER),
            file("parts/codes.dss", CODES),
            file("xy.csv", "s,0,0\na,10,0\nb,20,5\nc,20,-5\n")),
        Mutations::readModels);
  }
}
