package io.gridrisk.importers.internal.opendss;

import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.internal.Decimals;
import io.gridrisk.engine.internal.Listing;
import io.gridrisk.formats.internal.Words;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was assumed, changed or not understood, with the elements that each sentence is about. */
final class Remarks {
  private static final int NAMED = 8;

  /** The sentences, in the order in which a result gives them. Each %s stands for the names. */
  enum Topic {
    IMPLAUSIBLE_RATES("IMPLAUSIBLE FAILURE RATES: do not use these indices. %s"),
    UNKNOWN_COMMANDS("Commands that were not understood, and were passed over: %s."),
    UNKNOWN_PROPERTIES("Properties that were not understood, and were passed over: %s."),
    UNKNOWN_CLASSES("Objects of classes that are not modelled were left out: %s."),
    NOT_CARRIED_OUT("Commands that would change the circuit, and were not carried out: %s."),
    EARLIER_CIRCUITS("Only the script's last circuit was read, not %s."),
    FOUND_BY_NAME("Files that are not where the script says were found by their names: %s."),
    DEFINED_TWICE("Defined more than once, which OpenDSS takes as an edit: %s."),
    DEFAULT_RATES(
        "OpenDSS's default faultrate, 0.1 a year for each unit of a line's length, applies to %s."),
    DEFAULT_SHARES("OpenDSS's default of 20%% permanent faults (pctperm) applies to %s."),
    DEFAULT_REPAIRS("OpenDSS's default repair time of 3 hours applies to %s."),
    DEFAULT_LENGTHS("No length is given, so it is 1, as in OpenDSS, for %s."),
    CODE_RATES(
        "As in OpenDSS, a line does not take faultrate, pctperm or repair from its line code. Give them on the lines, or with BatchEdit. Other values than their lines' stand unused in %s."),
    PERFECT_TRANSFORMERS(
        "As in OpenDSS, a transformer with no pctperm never fails, whatever its faultrate: %s."),
    DEFAULT_SERIES("OpenDSS's default faultrate of 0.0005 a year applies to %s."),
    TEMPORARY_FAULTS(
        "As in OpenDSS, faults that are not permanent are left out, so MAIFI does not count them: %s."),
    ABOVE_METERS("As in OpenDSS, only faults in the energy meters' zones count, and none on %s."),
    OUTSIDE_METERS(
        "The whole circuit is studied, and not just the energy meters' zones as in OpenDSS, because they leave out %s."),
    NO_PROTECTION(
        "The circuit has no relay, recloser or fuse, so every fault interrupts all that is fed by %s."),
    SWITCHING(
        "Faults are isolated and loads restored by hand with %s. OpenDSS's RelCalc gives no credit for that: to compare with it, set switchingHours=1000, as nobody waits for switching longer than for the repair."),
    FAR_END(
        "Protection at the load end of its element does not cover that element, as it would in OpenDSS's RelCalc: %s."),
    DOUBLED_DEVICES("Devices at the same place as another, which stands for them: %s."),
    UNPLACED_DEVICES(
        "Devices and meters that are on no line or transformer in service were left out: %s."),
    BYPASSED_DEVICES("Devices that a parallel element with none bypasses were left out: %s."),
    PARALLELS(
        "Elements between the same two buses are one section, which a fault on any of them takes out: %s."),
    PLAIN_LOOPS(
        "Closed loops with no switch or protection on them were cut, which changes no index, as all on such a loop is interrupted together. The cuts are at the far end of %s."),
    SPLIT_PHASES(
        "Phases that take different paths meet again. Each such bus is taken to be fed by the shorter path, and the other, whose faults still count, ends at %s."),
    TIES(
        "Disabled switches, and disabled lines that only lead to one, are normally open ties that never fail: %s."),
    DISABLED("Disabled or disconnected, and left out: %s."),
    PARTLY_OPEN("Open in only some phases, and taken as closed: %s."),
    SHUNTS("Faults are not counted on shunt elements: %s."),
    GENERATORS("Generation and storage supply nobody during an interruption: %s."),
    STRANDED_LOADS(
        "Loads on a bus that no line or transformer in service touches are in no index: %s."),
    ONE_CUSTOMER("No NumCust is given, so one customer is counted, as in OpenDSS, at %s."),
    DEFAULT_DEMAND("No demand is given, so it is 10 kW, as in OpenDSS, at %s."),
    NEGATIVE_DEMAND("A negative demand counts as none at %s."),
    NOMINAL_DEMAND(
        "Load shapes are not read, so energy not supplied is at the nominal kW, which is often the peak, of %s."),
    NO_UNITS("No unit of length is given, so the length in km is unknown for %s."),
    NO_IMPEDANCE("Impedances are not worked out for cables or incomplete geometries: %s."),
    FEWER_PHASES(
        "Transfer limits, if they are applied, take these lines to have three phases: %s."),
    COORDINATES("Coordinates that could not be read: %s.");

    private final String sentence;

    Topic(String sentence) {
      this.sentence = sentence;
    }
  }

  private final Map<Topic, Set<String>> names = new EnumMap<>(Topic.class);

  void add(Topic topic, String name) {
    names.computeIfAbsent(topic, key -> new LinkedHashSet<>()).add(name);
  }

  List<Remark> rows() {
    return names.entrySet().stream()
        .map(
            entry ->
                new Remark(
                    Words.camelCase(entry.getKey()),
                    entry.getKey().sentence.formatted(listed(entry.getValue()))))
        .toList();
  }

  static String listed(Collection<String> all) {
    return Listing.first(all.size() > NAMED ? NAMED / 2 : NAMED, all);
  }

  /** With four significant digits. */
  static String number(double value) {
    return Decimals.fourDigits(value);
  }
}
