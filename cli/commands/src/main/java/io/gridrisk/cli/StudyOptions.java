package io.gridrisk.cli;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.Model;
import io.gridrisk.engine.Studies;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.StudyRunner;
import io.gridrisk.engine.StudyType;
import io.gridrisk.formats.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The {@code --set} option, and the running of studies with it. */
final class StudyOptions {
  private static final String HELP_SECTION = "studyOptions";

  @Option(
      names = "--set",
      paramLabel = "OPTION=VALUE",
      description = "Sets one of the study's options, listed below.")
  List<String> settings = new ArrayList<>();

  /** Lists every study's options in the help of a command that takes them. */
  static void addHelp(CommandLine command) {
    if (command.getCommandSpec().findOption("--set") == null) {
      return;
    }
    List<String> sections = new ArrayList<>(command.getHelpSectionKeys());
    sections.add(
        sections.indexOf(CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER_HEADING),
        HELP_SECTION);
    command.setHelpSectionKeys(sections).getHelpSectionMap().put(HELP_SECTION, StudyOptions::help);
  }

  private static String help(CommandLine.Help help) {
    StringBuilder out = new StringBuilder();
    for (StudyType<?, ?, ?> type : Studies.all()) {
      Map<String, String> rows = new LinkedHashMap<>();
      type.options()
          .forEach(
              o -> rows.put(o.name() + "=" + o.defaultValue(), o.description().replace("%", "%%")));
      out.append(
          "%nOptions of the %s study of a %s, with their defaults:%n"
              .formatted(type.name(), type.modelKind()));
      out.append(help.createTextTable(rows));
    }
    return out.toString();
  }

  /** Runs a study of each model. All are prepared first, so that a bad one is found at once. */
  List<StudyResult> run(
      List<? extends Model> models,
      Function<Model, StudyType<?, ?, ?>> types,
      Map<String, String> defaults,
      Inputs inputs,
      Terminal terminal) {
    try (Interruption interruption = new Interruption()) {
      List<StudyResult> results = run(models, types, defaults, inputs, terminal, interruption);
      if (results.size() < models.size()) {
        throw new CancellationException();
      }
      return results;
    }
  }

  /** The same, but if it is interrupted it gives the results that there are. */
  List<StudyResult> run(
      List<? extends Model> models,
      Function<Model, StudyType<?, ?, ?>> types,
      Map<String, String> defaults,
      Inputs inputs,
      Terminal terminal,
      Interruption interruption) {
    Map<String, String> options = over(defaults);
    List<StudyType<?, ?, ?>> used = new ArrayList<>();
    models.forEach(model -> used.add(types.apply(model)));
    List<Study<?, ?, ?>> studies = new ArrayList<>();
    for (Model model : models) {
      try {
        StudyType<?, ?, ?> type = types.apply(model);
        studies.add(
            type.prepare(model, inputs.referencedBy(model), optionsOf(type, used, options)));
      } catch (InvalidInputException e) {
        if (models.size() > 1) {
          terminal.tell("Cannot study " + model.id() + ":");
        }
        throw e;
      }
    }
    List<StudyResult> results = new ArrayList<>();
    interruption.studiesBegin();
    try (ProgressBar progress = new ProgressBar(terminal)) {
      for (int i = 0; i < studies.size() && !Thread.currentThread().isInterrupted(); i++) {
        progress.start(models.get(i).id(), i, models.size());
        results.add(
            StudyRunner.run(studies.get(i), Runtime.getRuntime().availableProcessors(), progress));
      }
    } finally {
      if (interruption.studiesEnd()) {
        terminal.tell("Stopped before the end.");
      }
    }
    return results;
  }

  /** Without the options that are meant for another of the studies. Unknown ones stay. */
  private static Map<String, String> optionsOf(
      StudyType<?, ?, ?> type, List<StudyType<?, ?, ?>> used, Map<String, String> options) {
    Map<String, String> own = new TreeMap<>(options);
    own.keySet()
        .removeIf(name -> !takes(type, name) && used.stream().anyMatch(t -> takes(t, name)));
    return own;
  }

  private static boolean takes(StudyType<?, ?, ?> type, String name) {
    return type.options().stream().anyMatch(option -> option.name().equals(name));
  }

  private Map<String, String> over(Map<String, String> defaults) {
    Map<String, String> options = new TreeMap<>(defaults);
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw new BadInputException(
            null,
            "--set " + setting + " is not an option and a value.",
            "Write it as in --set order=3.");
      }
      options.put(parts[0].strip(), parts[1].strip());
    }
    return options;
  }
}
