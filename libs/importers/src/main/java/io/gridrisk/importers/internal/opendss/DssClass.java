package io.gridrisk.importers.internal.opendss;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that bear on reliability. Their properties' order gives unnamed values a meaning. */
enum DssClass {
  VSOURCE(
      "Vsource",
      """
      bus1 basekv pu angle frequency phases mvasc3 mvasc1 x1r1 x0r0 isc3 isc1 r1 x1 r0 x0 scantype
      sequence bus2 z1 z0 z2 puz1 puz0 puz2 basemva yearly daily duty model puzideal spectrum
      basefreq enabled like"""),
  LINE(
      "Line",
      """
      bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix switch rg xg rho
      geometry units spacing wires earthmodel cncables tscables b1 b0 seasons ratings linetype
      normamps emergamps faultrate pctperm repair basefreq enabled like"""),
  LINE_CODE(
      "LineCode",
      """
      nphases r1 x1 r0 x0 c1 c0 units rmatrix xmatrix cmatrix basefreq normamps emergamps
      faultrate pctperm repair kron rg xg rho neutral b1 b0 seasons ratings linetype like"""),
  LINE_GEOMETRY(
      "LineGeometry",
      """
      nconds nphases cond wire x h units normamps emergamps reduce spacing wires cncable tscable
      cncables tscables seasons ratings linetype like"""),
  LINE_SPACING("LineSpacing", "nconds nphases x h units like"),
  WIRE_DATA(
      "WireData",
      """
      rdc rac runits gmrac gmrunits radius radunits normamps emergamps diam seasons ratings
      capradius like"""),
  TRANSFORMER(
      "Transformer",
      """
      phases windings wdg bus conn kv kva tap %r rneut xneut buses conns kvs kvas taps xhl xht xlt
      xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva sub maxtap
      mintap numtaps subname %imag ppm_antifloat %rs bank xfmrcode xrconst x12 x13 x23 leadlag
      wdgcurrents core rdcohms seasons ratings normamps emergamps faultrate pctperm repair
      basefreq enabled like"""),
  AUTO_TRANS(
      "AutoTrans",
      """
      phases windings wdg bus conn kv kva tap %r rdcohms core buses conns kvs kvas taps xhx xht xxt
      xscarray thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva sub maxtap
      mintap numtaps subname %imag ppm_antifloat %rs bank xrconst leadlag wdgcurrents normamps
      emergamps faultrate pctperm repair basefreq enabled like"""),
  XFMR_CODE(
      "XfmrCode",
      """
      phases windings wdg conn kv kva tap %r rneut xneut conns kvs kvas taps xhl xht xlt xscarray
      thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva maxtap mintap numtaps
      %imag ppm_antifloat %rs x12 x13 x23 rdcohms seasons ratings like"""),
  REACTOR(
      "Reactor",
      """
      bus1 bus2 phases kvar kv conn rmatrix xmatrix parallel r x rp z1 z2 z0 z rcurve lcurve lmh
      normamps emergamps faultrate pctperm repair basefreq enabled like"""),
  CAPACITOR(
      "Capacitor",
      """
      bus1 bus2 phases kvar kv conn cmatrix cuf r xl harm numsteps states normamps emergamps
      faultrate pctperm repair basefreq enabled like"""),
  LOAD(
      "Load",
      """
      phases bus1 kv kw pf model yearly daily duty growth conn kvar rneut xneut status class
      vminpu vmaxpu vminnorm vminemerg xfkva allocationfactor kva %mean %stddev cvrwatts cvrvars
      kwh kwhdays cfactor cvrcurve numcust zipv %seriesrl relweight vlowpu puxharm xrharm spectrum
      basefreq enabled like"""),
  RELAY(
      "Relay",
      """
      monitoredobj monitoredterm switchedobj switchedterm type phasecurve groundcurve phasetrip
      groundtrip tdphase tdground phaseinst groundinst reset shots recloseintervals delay
      overvoltcurve undervoltcurve kvbase 47%pickup 46baseamps 46%pickup 46isqt variable overtrip
      undertrip breakertime action z1mag z1ang z0mag z0ang mphase mground eventlog debugtrace
      distreverse normal state basefreq enabled like"""),
  RECLOSER(
      "Recloser",
      """
      monitoredobj monitoredterm switchedobj switchedterm numfast phasefast phasedelayed
      groundfast grounddelayed phasetrip groundtrip phaseinst groundinst reset shots
      recloseintervals delay action tdphfast tdgrfast tdphdelayed tdgrdelayed normal state
      basefreq enabled like"""),
  FUSE(
      "Fuse",
      """
      monitoredobj monitoredterm switchedobj switchedterm fusecurve ratedcurrent delay action
      normal state basefreq enabled like"""),
  SWT_CONTROL(
      "SwtControl",
      "switchedobj switchedterm action lock delay normal state reset basefreq enabled like"),
  ENERGY_METER(
      "EnergyMeter",
      """
      element terminal action option kvanormal kvaemerg peakcurrent zonelist localonly mask losses
      linelosses xfmrlosses seqlosses 3phaselosses vbaselosses phasevoltagereport int_rate
      int_duration saifi saifikw saidi caidi custinterrupts basefreq enabled like""");

  private static final Map<String, DssClass> BY_NAME =
      Stream.of(values())
          .collect(Collectors.toMap(each -> each.label.toLowerCase(Locale.ROOT), each -> each));

  final String label;

  @SuppressWarnings("ImmutableEnumChecker")
  final Vocabulary properties;

  DssClass(String label, String properties) {
    this.label = label;
    this.properties = new Vocabulary(properties);
  }

  static @Nullable DssClass named(String lowerCase) {
    return BY_NAME.get(lowerCase);
  }

  boolean hasWindings() {
    return this == TRANSFORMER || this == AUTO_TRANS || this == XFMR_CODE;
  }
}
