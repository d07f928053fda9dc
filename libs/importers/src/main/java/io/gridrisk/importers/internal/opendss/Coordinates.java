package io.gridrisk.importers.internal.opendss;

import io.gridrisk.engine.distribution.Node;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Where the buses are. They are only for drawing, so a bad row is remarked on and not refused. */
final class Coordinates {
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;\"\\x00\\x1a]+");
  private static final Pattern COMMENT = Pattern.compile("(!|//).*");

  final Map<String, Node> byBus = new LinkedHashMap<>();
  boolean inDegrees;

  void put(String bus, double x, double y) {
    String id = bus.toLowerCase(Locale.ROOT);
    byBus.put(id, new Node(id, x, y));
  }

  void read(InputFile file, boolean latitudeFirst, Remarks remarks) {
    inDegrees = latitudeFirst;
    int number = 0;
    try (BufferedReader lines = new BufferedReader(Text.of(file, new Findings()).reader())) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        number++;
        String row =
            COMMENT.matcher(line.contains(";") ? line.replace(',', '.') : line).replaceFirst("");
        List<String> cells =
            SEPARATORS.splitAsStream(row).filter(cell -> !cell.isEmpty()).limit(5).toList();
        // Five cells are two numbers with decimal commas.
        if (cells.size() >= 3
            && cells.size() < 5
            && Argument.isNumber(cells.get(1))
            && Argument.isNumber(cells.get(2))) {
          put(
              cells.get(0),
              Double.parseDouble(cells.get(latitudeFirst ? 2 : 1)),
              Double.parseDouble(cells.get(latitudeFirst ? 1 : 2)));
        } else if (!cells.isEmpty()) {
          remarks.add(Remarks.Topic.COORDINATES, FileSet.lastPart(file.name()) + ":" + number);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
