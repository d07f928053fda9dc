package io.gridrisk.formats.internal.confnod;

import io.gridrisk.engine.substation.Substation;
import io.gridrisk.formats.internal.Cell;
import io.gridrisk.formats.internal.Draft;
import io.gridrisk.formats.internal.FileNames;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Kind;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads ConfNod's files. Models and substations may come in any files, in any order. */
public final class ConfNodReader {
  private static final List<String> SUBSTATION =
      List.of(Block.GENERAL, Block.ELEMENTS, Block.CONNECTIONS);

  private final Findings findings;
  private final ModelLibrary library;
  private final List<FileBlocks> files = new ArrayList<>();

  private record FileBlocks(String name, List<Block> substations) {}

  /** A reader that adds to these findings. */
  public ConfNodReader(Findings findings) {
    this.findings = findings;
    library = new ModelLibrary(findings);
  }

  /** Whether a text has one of ConfNod's mnemonics on a line of its own. */
  public static boolean recognises(Text text) {
    return text.head()
        .lines()
        .anyMatch(line -> Block.isMnemonic(line.strip().toUpperCase(Locale.ROOT)));
  }

  /** Takes in a file's models, and keeps its substations for {@link #finish}. */
  public void add(String file, Text text) {
    List<Block> substations = new ArrayList<>();
    for (Block block : Block.split(file, text, findings)) {
      ElementClass kind = ElementClass.withMnemonic(block.mnemonic());
      if (kind == null) {
        substations.add(block);
      } else {
        library.read(kind, block);
      }
    }
    files.add(new FileBlocks(file, substations));
  }

  /** Reads the substations of all the files. */
  public void finish() {
    if (!files.isEmpty() && files.stream().allMatch(file -> file.substations.isEmpty())) {
      findings.error(
          Origin.of(files.get(0).name),
          "This ConfNod file has stochastic models, and no substation was given with it.",
          "List the file with the DGSE, DRES and DCON data sets too.");
    }
    for (FileBlocks file : files) {
      List<Block> blocks = file.substations;
      Set<String> ids = new HashSet<>();
      for (int start = 0, end = 1; start < blocks.size(); start = end++) {
        while (end < blocks.size() && !blocks.get(end).mnemonic().equals(Block.GENERAL)) {
          end++;
        }
        substation(file, blocks.subList(start, end), ids);
      }
    }
  }

  private void substation(FileBlocks file, List<Block> blocks, Set<String> ids) {
    Block general = blocks.get(0);
    List<String> mnemonics = blocks.stream().map(Block::mnemonic).toList();
    if (!mnemonics.equals(SUBSTATION)) {
      findings.error(
          general.origin(),
          "This substation has the data sets "
              + String.join(", ", mnemonics.subList(0, Math.min(6, blocks.size())))
              + ".",
          "Give it DGSE, DRES and DCON, once each and in that order.");
      return;
    }
    Kind kind =
        Kind.ALL.stream().filter(k -> k.type() == Substation.class).findFirst().orElseThrow();
    Draft draft = new Draft(kind, "confnod", general.origin(), findings);
    String bus = general(general, draft);
    String id = FileNames.modelId(file.name);
    if (file.substations.size() > SUBSTATION.size()) {
      String stem = id + "-" + bus;
      id = stem;
      for (int repeat = 2; !ids.add(id); repeat++) {
        id = stem + "-" + repeat;
      }
    }
    draft.header().set(draft.field("id"), id);
    new SubstationBlocks(draft, library, findings).read(blocks.get(1), blocks.get(2));
    draft.finish();
    findings.note(
        "ConfNod's tolerance (the third line under DGSE) is ignored: every state up to the study's"
            + " order counts, however unlikely.");
    findings.note(
        "A ConfNod substation's id is its file's name, followed by its bus number if the file has"
            + " several. Stochastic models that it does not use are left out.");
  }

  /** Takes the title and the bus number, and gives the latter. */
  private String general(Block block, Draft draft) {
    List<Line> lines = block.lines();
    // An empty line before a real title is a gap, not a blank title.
    if (lines.size() == 4 && lines.get(0).whole().isEmpty()) {
      lines = lines.subList(1, 4);
    }
    if (lines.size() != 3 || !lines.get(1).whole().matches("\\d{1,9}")) {
      findings.error(
          block.origin(),
          "DGSE is not followed by a title, a bus number and a tolerance.",
          "Write those on three lines, such as ARARAQUARA, 1111 and 1E-20.");
      return "0";
    }
    String bus = Integer.valueOf(lines.get(1).whole()).toString();
    draft.header().bind(draft.field("name"), Cell.text(lines.get(0).whole()), block.origin());
    draft.header().set(draft.field("bus"), bus);
    return bus;
  }
}
