package io.gridrisk.formats.internal.confnod;

import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import io.gridrisk.formats.internal.Words;
import java.io.BufferedReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A data set: a mnemonic and the lines under it, without comments and without the closing 9999. */
record Block(String mnemonic, Origin origin, List<Line> lines) {
  static final String GENERAL = "DGSE";
  static final String ELEMENTS = "DRES";
  static final String CONNECTIONS = "DCON";
  static final String END_OF_BLOCK = "9999";
  static final String END_OF_FILE = "FIM";

  private static final int MAX_LINES = 1_000_000;

  static boolean isMnemonic(String word) {
    return List.of(GENERAL, ELEMENTS, CONNECTIONS).contains(word)
        || ElementClass.withMnemonic(word) != null;
  }

  /** Cuts a file into its data sets. */
  static List<Block> split(String file, Text text, Findings findings) {
    List<Block> blocks = new ArrayList<>();
    Block open = null;
    boolean ended = false;
    boolean lost = false;
    int number = 0;
    for (String raw : lines(file, text)) {
      Line line = new Line(raw, Origin.of(file).at(++number), findings);
      String word = line.keyword();
      boolean starts = isMnemonic(word) || word.equals(END_OF_FILE);
      boolean general = open != null && open.mnemonic.equals(GENERAL);
      // The line after DGSE is the title, even if it is blank or opens with a bracket.
      boolean title = open != null && general && open.lines.isEmpty();
      if (!title && (word.isEmpty() || word.startsWith("("))) {
        continue;
      }
      if (ended) {
        findings.error(
            line.origin(),
            "There is more after FIM, which ends the file.",
            "Move FIM to the last line.");
        break;
      } else if (starts) {
        unclosed(open, findings);
        ended = word.equals(END_OF_FILE);
        lost = false;
        open = ended ? null : new Block(word, line.origin(), new ArrayList<>());
        if (open != null) {
          blocks.add(open);
        }
      } else if (open == null) {
        if (!lost) {
          findings.error(
              line.origin(),
              Words.quote(line.whole()) + " is outside any data set.",
              "Start a data set with DMBA, DMCS, DMDJ, DMTE, DGSE, DRES or DCON, or a comment with (.");
        }
        lost = true;
      } else if (word.equals(END_OF_BLOCK) && !general) {
        open = null;
      } else {
        open.lines.add(line);
      }
    }
    unclosed(open, findings);
    if (!ended && open == null) {
      findings.warning(
          Origin.of(file).at(number),
          "The file does not end with FIM.",
          "Check that it was not cut short.");
    }
    return blocks;
  }

  private static void unclosed(@Nullable Block block, Findings findings) {
    if (block != null && !block.mnemonic.equals(GENERAL)) {
      findings.error(
          block.origin,
          "This " + block.mnemonic + " data set is not closed.",
          "End it with a line 9999, and check that the file was not cut short.");
    }
  }

  private static List<String> lines(String file, Text text) {
    List<String> lines =
        new BufferedReader(text.reader())
            .lines()
            .limit(MAX_LINES + 1)
            // DOS ends a file with Ctrl-Z.
            .map(line -> line.replace((char) 0x1A, ' ').replace((char) 0xA0, ' ').stripTrailing())
            .map(line -> Normalizer.normalize(line, Normalizer.Form.NFC))
            .toList();
    if (lines.size() > MAX_LINES) {
      throw new BadInputException(
          file, "The file has more than " + MAX_LINES + " lines.", "Split it.");
    }
    return lines;
  }
}
