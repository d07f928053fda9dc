package io.gridrisk.cli.internal.distribution;

import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.distribution.feeder.FeederResult;
import io.gridrisk.engine.internal.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The report of a feeder study. */
public final class FeederReport {
  private static final int NAMED_SOURCES = 10;

  private FeederReport() {}

  /** A {@link Report.Builder}. A distribution network has no events to choose from. */
  public static Report of(Model model, StudyResult study, List<String> events) {
    FeederResult result = (FeederResult) study;
    Distribution network = (Distribution) model;
    List<String> notes = new ArrayList<>();
    notes.add(
        "Feeder study of %s, %s and %s."
            .formatted(
                count(network.sections().size(), "section"),
                count(network.devices().size(), "device"),
                count(network.loads().size(), "load")));
    notes.addAll(basis(network, result));
    if (result.matrices().isEmpty() && !result.blocks().isEmpty()) {
      notes.add("The feeders are too large or too many for a block classification matrix.");
    }
    FeederTables tables = new FeederTables(network, result);
    return new Report(
        result.modelId(),
        title(network),
        notes,
        result.warnings(),
        "system",
        tables.all(),
        FeederCharts.of(result, tables.loadsByDic));
  }

  /** Sentences on who is counted and how the network is taken to be operated. */
  public static List<String> basis(Distribution network, FeederResult result) {
    List<String> notes = new ArrayList<>();
    notes.add(
        String.format(
            Locale.ROOT,
            "Customers: %,d in = %,d counted + %,d left out.",
            customersIn(network),
            result.system().customers(),
            result.leftOut().customers()));
    Map<String, Object> options = result.options();
    notes.add(
        "Policy %s, switching by hand in %s h by default, transfers %s. An interruption under %s minutes is momentary."
            .formatted(
                options.get("policy"),
                FeederTables.shown(options.get("switchingHours")),
                Objects.equals(options.get("transferLimits"), true)
                    ? "limited by voltage and ampacity"
                    : "not limited",
                FeederTables.shown(options.get("momentaryMinutes"))));
    List<String> perfect =
        network.sources().stream()
            .filter(s -> s.substation() == null && s.failuresPerYear() == null)
            .map(Source::id)
            .toList();
    if (!perfect.isEmpty()) {
      notes.add(
          "Sources with no outage data, which never fail: "
              + Listing.first(NAMED_SOURCES, perfect)
              + ".");
    }
    return notes;
  }

  /** From the model, so that it is a check on the result. */
  static long customersIn(Distribution network) {
    return network.loads().stream().mapToLong(Load::customers).sum();
  }

  static String title(Distribution network) {
    return network.name() == null ? network.id() : Report.titleOf(network.id(), network.name());
  }

  static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
