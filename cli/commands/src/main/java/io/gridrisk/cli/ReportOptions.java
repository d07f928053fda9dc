package io.gridrisk.cli;

import io.gridrisk.cli.internal.report.CsvRenderer;
import io.gridrisk.cli.internal.report.HtmlRenderer;
import io.gridrisk.cli.internal.report.Report;
import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.report.TextRenderer;
import io.gridrisk.cli.internal.report.XlsxRenderer;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.StudyJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a result is shown and where it goes. */
final class ReportOptions {
  private static final List<String> FORMATS = List.of("table", "json", "csv", "xlsx", "html");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "table, json, csv, xlsx or html (default: by the output's extension, else table).")
  @Nullable String format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes to a file in place of standard output.")
  @Nullable String output;

  @Option(
      names = "--table",
      paramLabel = "ID",
      split = ",",
      description =
          "Shows only these tables, with all their rows. Their ids follow their titles in brackets. CSV holds one.")
  List<String> tables = new ArrayList<>();

  String format() {
    if (format == null) {
      String extension = String.valueOf(output).replaceFirst("^.*\\.", "").toLowerCase(Locale.ROOT);
      return FORMATS.contains(extension) ? extension : "table";
    }
    String chosen = format.toLowerCase(Locale.ROOT);
    if (!FORMATS.contains(chosen)) {
      throw new BadInputException(
          null,
          "There is no format " + format + ".",
          "Use one of: " + String.join(", ", FORMATS) + ".");
    }
    return chosen;
  }

  /** Whether the result will be sorted and filtered rather than read from top to bottom. */
  boolean forSpreadsheet() {
    return format().equals("csv") || format().equals("xlsx");
  }

  /** Refuses before the study what would be refused after it. */
  void check(Inputs inputs, Terminal terminal) throws IOException {
    if (format().equals("xlsx") && output == null && terminal.outIsScreen()) {
      throw new BadInputException(
          null, "A workbook cannot be shown on the screen.", "Add --output FILE.xlsx.");
    }
    if (format().equals("json") && !tables.isEmpty()) {
      throw new BadInputException(
          null, "JSON always holds the whole result.", "Leave out --table.");
    }
    if (format().equals("csv") && tables.size() > 1) {
      throw new BadInputException(
          null, "A CSV file holds one table.", "Name one, or use --format xlsx.");
    }
    if (output != null) {
      Outputs.check(output, inputs.opened());
    }
  }

  void write(Object json, Supplier<List<Report>> reports, Inputs inputs, Terminal terminal)
      throws IOException {
    Outputs.Content content =
        format().equals("json") ? out -> StudyJson.writeIndented(json, out) : render(reports.get());
    if (output == null) {
      content.sendTo(terminal.out());
    } else {
      Outputs.write(Map.of(output, content), inputs.opened(), terminal);
    }
  }

  /** Whether the reports, warnings included, are what the user is looking at. */
  boolean showsWarnings() {
    return output == null && format().equals("table");
  }

  private Outputs.Content render(List<Report> all) {
    List<String> known =
        all.stream().flatMap(r -> r.tables().stream()).map(Table::id).distinct().toList();
    for (String id : tables) {
      if (!known.contains(id)) {
        throw new BadInputException(
            null,
            "The result has no table " + id + ".",
            "Use one of: " + String.join(", ", known) + ".");
      }
    }
    List<Report> reports =
        tables.isEmpty()
            ? all
            : all.stream().map(r -> r.only(tables)).filter(r -> !r.tables().isEmpty()).toList();
    return switch (format()) {
      case "csv" -> out -> CsvRenderer.render(reports, out);
      case "xlsx" -> out -> XlsxRenderer.render(reports, out);
      case "html" -> out -> HtmlRenderer.render(reports, tables.isEmpty(), out);
      default -> out -> TextRenderer.render(reports, tables.isEmpty(), out);
    };
  }
}
