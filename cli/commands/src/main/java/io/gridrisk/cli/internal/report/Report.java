package io.gridrisk.cli.internal.report;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.StudyResult;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one result says to people, in no particular format.
 *
 * @param id the model's, which tells rows apart when reports share a sheet; empty if there is none
 * @param notes sentences that say how the figures were got
 * @param mainTable the id of the table that a CSV file holds unless another is asked for
 */
public record Report(
    String id,
    String title,
    List<String> notes,
    List<String> warnings,
    String mainTable,
    List<Table> tables,
    List<? extends Figure> charts) {
  /** Asks for the causes of every event. */
  public static final String ALL_EVENTS = "all";

  /** With no charts. */
  public Report(
      String id,
      String title,
      List<String> notes,
      List<String> warnings,
      String mainTable,
      List<Table> tables) {
    this(id, title, notes, warnings, mainTable, tables, List.of());
  }

  /** Lays out the result of one type of study. */
  @FunctionalInterface
  public interface Builder {
    /** The events are those whose causes the user asked for, if any. */
    Report build(Model model, StudyResult result, List<String> events);
  }

  /** A model's name, and its id if that differs. */
  public static String titleOf(String modelId, String modelName) {
    return modelName.equals(modelId) ? modelId : modelName + " (" + modelId + ")";
  }

  /** With more warnings after its own. */
  public Report withWarnings(List<String> more) {
    return new Report(
        id,
        title,
        notes,
        Stream.concat(warnings.stream(), more.stream()).toList(),
        mainTable,
        tables,
        charts);
  }

  /** With these tables alone. */
  public Report only(List<String> tableIds) {
    return new Report(
        id,
        title,
        notes,
        warnings,
        tableIds.get(0),
        tables.stream().filter(table -> tableIds.contains(table.id())).toList(),
        List.of());
  }
}
