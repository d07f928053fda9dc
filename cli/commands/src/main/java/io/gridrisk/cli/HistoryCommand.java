package io.gridrisk.cli;

import io.gridrisk.cli.internal.history.HistoryReport;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.internal.history.History;
import io.gridrisk.engine.internal.history.Ledger;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.history.RecordReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridrisk history}. */
@Command(
    name = "history",
    description = "Gives past DEC, FEC and IEEE 1366 indices from interruption records.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  gridrisk history interrupcoes-2024.zip --only utility=ELETROACRE --output dec.xlsx",
      "  gridrisk history outages.xlsx --column start=Off --column end=On --customers 12000",
      "  gridrisk history outages.csv --into network.json --output recorded.json"
    })
final class HistoryCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "ANEEL's open data, or any table with a row for each interruption: CSV, also in a .zip or"
              + " .gz, a workbook, or a folder of those.")
  List<String> names = new ArrayList<>();

  @Mixin RecordOptions records = new RecordOptions();

  @Option(
      names = "--into",
      paramLabel = "MODEL",
      description =
          "Puts the yearly means into this distribution model, which then goes to --output.")
  @Nullable String into;

  @Mixin ReportOptions report = new ReportOptions();
  private final Terminal terminal;

  HistoryCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Ledger ledger = new Ledger(records.rules());
    RecordReader reader = new RecordReader(records.spelling(), ledger);
    Inputs inputs = new Inputs(terminal::tell);
    List<Path> files = files();
    inputs.opened().addAll(files);
    History history;
    if (into == null) {
      report.check(inputs, terminal);
      files.forEach(reader::read);
      history = ledger.history();
      if (history.ieee1366().isEmpty()
          && history.sets().stream().allMatch(set -> set.customers() == null)) {
        throw new BadInputException(
            null,
            "The records do not say how many customers are served, and every index is per customer.",
            "Give --customers N, or --customers SET=N for each set, or the column with"
                + " --column setCustomers=HEADING, or a model with --into.");
      }
    } else {
      String output = report.output;
      if (output == null) {
        throw new BadInputException(
            null, "--into needs a place for the new model.", "Add --output NAME.json.");
      }
      report.output = null;
      Distribution model = model(into, inputs);
      report.check(inputs, terminal);
      files.forEach(reader::read);
      Ledger.Recorded recorded = ledger.into(model);
      ConvertCommand.write(List.of(recorded.model()), output, inputs, terminal);
      history = recorded.history();
    }
    if (!report.showsWarnings()) {
      history.warnings().forEach(warning -> terminal.tell("warning: " + warning));
    }
    report.write(
        history,
        () -> List.of(HistoryReport.of(history, report.forSpreadsheet())),
        inputs,
        terminal);
    return Main.DONE;
  }

  private static Distribution model(String name, Inputs inputs) {
    List<Model> models =
        inputs.read(List.of(name)).models().stream()
            .filter(Distribution.class::isInstance)
            .toList();
    if (models.size() != 1) {
      throw new BadInputException(
          name,
          "--into takes one distribution model, and this has " + models.size() + ".",
          "Name a file with one, such as convert writes.");
    }
    return (Distribution) models.get(0);
  }

  /** Each file once, however often it is named. */
  private List<Path> files() throws IOException {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (String name : names) {
      Path path = Inputs.path(name);
      List<Path> found = Files.isDirectory(path) ? tablesIn(path) : List.of(path);
      for (Path file : found) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
          throw new BadInputException(
              file.toString(),
              Files.exists(file)
                  ? "This is not a file that can be read."
                  : "There is no such file.",
              "Check the path and its permissions. A .zip or .gz is read as it is, with no pipe.");
        }
        files.putIfAbsent(file.toRealPath(), file);
      }
    }
    return List.copyOf(files.values());
  }

  private static List<Path> tablesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      List<Path> tables =
          paths
              .filter(
                  p ->
                      String.valueOf(p.getFileName())
                          .matches("(?i)[^.~].*\\.(csv|tsv|xlsx|zip|gz)"))
              .sorted()
              .toList();
      if (tables.isEmpty()) {
        throw new BadInputException(
            folder.toString(), "The folder has no tables.", "Name the files to read.");
      }
      return tables;
    }
  }
}
