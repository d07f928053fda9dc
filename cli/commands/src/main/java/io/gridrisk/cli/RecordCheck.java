package io.gridrisk.cli;

import io.gridrisk.cli.internal.history.HistoryReport;
import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Problem;
import io.gridrisk.engine.internal.history.History;
import io.gridrisk.engine.internal.history.Ledger;
import io.gridrisk.engine.internal.history.Rules;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.internal.history.RecordReader;
import io.gridrisk.formats.internal.history.Spelling;
import java.util.List;

/** What {@code check} says of interruption records. */
final class RecordCheck {
  private RecordCheck() {}

  /** Reads the files that are records, and returns the names of the rest. */
  static List<String> take(List<String> names, List<String> notes, List<Diagnostic> problems) {
    List<String> records =
        names.stream().distinct().filter(n -> RecordReader.recognises(Inputs.path(n))).toList();
    if (records.isEmpty()) {
      return names;
    }
    Ledger ledger = new Ledger(Rules.current());
    RecordReader reader = new RecordReader(Spelling.DETECTED, ledger);
    try {
      records.forEach(name -> reader.read(Inputs.path(name)));
      History history = ledger.history();
      notes.addAll(HistoryReport.basis(history));
      for (String warning : history.warnings()) {
        // Each warning is a cause, followed by a remedy if it has one.
        int stop = warning.lastIndexOf(". ");
        problems.add(
            new Diagnostic(
                Diagnostic.WARNING,
                null,
                null,
                null,
                stop < 0 ? warning : warning.substring(0, stop + 1),
                stop < 0 ? "Check that this is right." : warning.substring(stop + 2)));
      }
    } catch (BadInputException e) {
      problems.addAll(e.diagnostics());
    } catch (InvalidInputException e) {
      for (Problem p : e.problems()) {
        problems.add(new Diagnostic(Diagnostic.ERROR, null, null, null, p.cause(), p.remedy()));
      }
    }
    notes.add("The command history gives the indices of records, and takes the options for them.");
    return names.stream().filter(name -> !records.contains(name)).toList();
  }
}
