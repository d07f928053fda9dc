package io.gridrisk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.internal.Heap;
import io.gridrisk.launcher.BackupCommand;
import io.gridrisk.launcher.DeadLettersCommand;
import io.gridrisk.launcher.DemoCommand;
import io.gridrisk.launcher.RestoreCommand;
import io.gridrisk.launcher.StatusCommand;
import io.gridrisk.launcher.UpCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code gridrisk} command. */
@Command(
    name = "gridrisk",
    description = "Predicts how often and how long a power network fails its users.",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Try:  gridrisk analyze araraquara",
      "      gridrisk COMMAND --help",
      "Exit status: 0 done, 2 bad input or usage, 1 anything else."
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    Terminal terminal = Terminal.system();
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    System.exit(run(terminal, args));
  }

  static int run(Terminal terminal, String... args) {
    CommandLine line = commandLine(terminal, args.length == 0 ? "" : args[0]);
    if (args.length == 0) {
      line.usage(line.getErr());
      return BAD_INPUT;
    }
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      terminal.tell("error: " + Heap.cause("The work") + " " + Heap.REMEDY);
      return BAD_INPUT;
    }
  }

  private static CommandLine commandLine(Terminal terminal, String first) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("analyze", () -> new AnalyzeCommand(terminal));
    commands.put("run", () -> new RunCommand(terminal));
    commands.put("compare", () -> new CompareCommand(terminal));
    commands.put("history", () -> new HistoryCommand(terminal));
    commands.put("check", () -> new CheckCommand(terminal));
    commands.put("convert", () -> new ConvertCommand(terminal));
    commands.put("generate", () -> new GenerateCommand(terminal));
    commands.put("template", () -> new TemplateCommand(terminal));
    commands.put("schema", () -> new SchemaCommand(terminal));
    commands.put("up", () -> new UpCommand());
    commands.put("status", () -> new StatusCommand());
    commands.put("demo", () -> new DemoCommand());
    commands.put("backup", () -> new BackupCommand());
    commands.put("restore", () -> new RestoreCommand());
    commands.put("dead-letters", () -> new DeadLettersCommand());
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes time, so only the one that is called is loaded.
    boolean one = commands.containsKey(first);
    commands.forEach(
        (name, command) -> {
          if (!one || name.equals(first)) {
            line.addSubcommand(
                name, new CommandLine(command.get()).addMixin("help", new HelpOption()));
          }
        });
    if (!one) {
      line.addSubcommand("help", new CommandLine.HelpCommand());
    }
    line.getSubcommands().values().forEach(StudyOptions::addHelp);
    String version = Main.class.getPackage().getImplementationVersion();
    line.getCommandSpec()
        .version("GridRisk " + Objects.requireNonNullElse(version, "(not packaged)"));
    return line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
        .setErr(terminal.err())
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, args) -> misuse(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, terminal));
  }

  private static int misuse(ParameterException e, Terminal terminal) {
    terminal.tell("error: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal.tell("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private static int failure(Exception e, Terminal terminal) {
    if (e instanceof BadInputException bad) {
      terminal.tell(bad.diagnostics());
      return BAD_INPUT;
    }
    if (e instanceof InvalidInputException invalid) {
      invalid
          .problems()
          .forEach(
              p ->
                  terminal.tell(p.severity().name().toLowerCase(Locale.ROOT) + ": " + p.message()));
      return BAD_INPUT;
    }
    if (e instanceof CancellationException) {
      return FAILED;
    }
    if (e instanceof IOException) {
      // A reader such as `head` that has seen enough is no news to the user.
      if (!"Broken pipe".equals(e.getMessage())) {
        terminal.tell("error: " + e.getMessage());
      }
      return FAILED;
    }
    terminal.tell("error: GridRisk has a fault. Please report it, with what follows.");
    e.printStackTrace(terminal.err());
    return FAILED;
  }
}
