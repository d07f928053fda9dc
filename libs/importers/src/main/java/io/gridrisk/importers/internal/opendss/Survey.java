package io.gridrisk.importers.internal.opendss;

import static java.util.Objects.requireNonNullElse;

import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A quick run through a script, for the files that it reads and the circuit that it ends with. */
final class Survey implements Script.Listener {
  private static final Pattern DATA_FILE =
      Pattern.compile("(?i)file\\s*=\\s*(?:[\"']([^\"']+)|([^\\s,]+))");

  final InputFile entry;
  final Set<InputFile> read;

  /** In lower case: the names of the files of load shapes and the like, which are not read. */
  final Set<String> dataFiles = new HashSet<>();

  /** Empty if it makes none. */
  String circuit = "";

  Survey(InputFile entry, FileSet files) {
    this.entry = entry;
    Script script = new Script(files, this, new Findings(), new Remarks());
    script.run(entry);
    read = script.read;
  }

  @Override
  public void command(String verb, List<Argument> arguments, Origin origin) {
    if (verb.equals("new")
        && !arguments.isEmpty()
        && arguments.get(0).lowerCase().startsWith("circuit.")) {
      circuit = arguments.get(0).text().substring("circuit.".length());
    }
    for (Argument argument : arguments) {
      if (argument.name().endsWith("file")) {
        dataFiles.add(FileSet.lastPart(argument.lowerCase()));
      } else if (argument.text().indexOf('=') >= 0) {
        Matcher named = DATA_FILE.matcher(argument.lowerCase());
        if (named.find()) {
          dataFiles.add(FileSet.lastPart(requireNonNullElse(named.group(1), named.group(2))));
        }
      }
    }
  }

  @Override
  public void coordinates(InputFile file, boolean latitudeFirst) {}

  @Override
  public boolean isLenient() {
    return true;
  }
}
