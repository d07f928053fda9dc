package io.gridrisk.importers.internal.bdgd;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.Diagnostic;
import io.gridrisk.formats.internal.Origin;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One layer, in whichever format. */
interface Table {
  /** Its file, and its name within a database. */
  Origin origin();

  /** The reference system that it declares, as in {@code EPSG:4674}. */
  default @Nullable String crs() {
    return null;
  }

  /**
   * Streams the rows. A row is valid only during the call.
   *
   * @return the columns' names, as {@link #key} spells them
   */
  Set<String> scan(Consumer<Row> rows);

  /** A heading in capitals, without the width that some exports add, as in {@code COMP,N,10,2}. */
  static String key(String heading) {
    return heading.strip().replaceFirst(",.*", "").replace(' ', '_').toUpperCase(Locale.ROOT);
  }

  /** As {@link #scan}, but refuses a table without these columns. "A|B" asks for either. */
  default Set<String> read(Consumer<Row> rows, String... required) {
    Set<String> columns = scan(rows);
    for (String names : required) {
      if (!columns.isEmpty()
          && Pattern.compile("\\|").splitAsStream(names).noneMatch(columns::contains)) {
        throw refusal(
            origin(),
            "There is no column " + names.replace("|", " or ") + ".",
            "Export the layer with all its columns, under BDGD's names.");
      }
    }
    return columns;
  }

  static BadInputException refusal(Origin at, String cause, String remedy) {
    Integer line = at.line() > 0 ? at.line() : null;
    return new BadInputException(
        List.of(new Diagnostic(Diagnostic.ERROR, at.file(), line, at.part(), cause, remedy)));
  }

  /** A library's own message is not shown, since it may quote a customer's name. */
  static BadInputException damaged(Origin at, String format) {
    return refusal(
        at,
        "The file is damaged or cut short, or is not " + format + ".",
        "Download or export it again.");
  }
}
