package io.gridrisk.importers.internal.opendss;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import io.gridrisk.formats.BadInputException;
import io.gridrisk.formats.InputFile;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import io.gridrisk.importers.internal.opendss.Remarks.Topic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out the commands that build a circuit. Those that solve or report change nothing. */
final class Interpreter implements Script.Listener {
  private static final Set<String> WITHOUT_EFFECT =
      Set.of(
          "loadshape",
          "tshape",
          "priceshape",
          "xycurve",
          "growthshape",
          "tcc_curve",
          "spectrum",
          "cndata",
          "tsdata",
          "monitor",
          "sensor",
          "regcontrol",
          "capcontrol",
          "invcontrol",
          "expcontrol",
          "storagecontroller",
          "gendispatcher");
  private static final Set<String> GENERATORS =
      Set.of("generator", "pvsystem", "storage", "windgen");
  private static final Set<String> CHANGING_OPTIONS =
      Set.of("loadmult", "allocationfactors", "cfactors", "allowduplicates", "year");
  private static final int MAX_CONDUCTORS = 100;
  private static final int MAX_PATTERN = 1_000;
  private static final long MAX_BATCH_STEPS = 50_000_000;

  private final Remarks remarks;
  private Circuit circuit = new Circuit();
  private String lastClass = "";

  /** What a continuation line edits; null after an object that is not kept. */
  private @Nullable DssObject active;

  private long batchSteps;
  private int commands;

  /** An object as a command names it, with the arguments that follow. */
  private record Target(
      String className, @Nullable DssClass type, String name, List<Argument> rest) {}

  Interpreter(Remarks remarks) {
    this.remarks = remarks;
  }

  Circuit circuit() {
    return circuit;
  }

  @Override
  public boolean isLenient() {
    return false;
  }

  @Override
  public void coordinates(InputFile file, boolean latitudeFirst) {
    circuit.coordinates.read(file, latitudeFirst, remarks);
  }

  @Override
  public void command(String verb, List<Argument> arguments, Origin origin) {
    commands++;
    switch (verb) {
      case "new" -> create(target(arguments), origin);
      case "edit" -> edit(select(target(arguments)), origin);
      case "select" -> select(target(arguments));
      case "more", "m", "~" -> edit(arguments, origin);
      case "batchedit" -> batchEdit(target(arguments), origin);
      case "enable", "disable" -> enable(target(arguments), verb.equals("enable"));
      case "open", "close" -> operate(target(arguments), verb.equals("open"), origin);
      case "clear", "clearall" -> clear();
      case "set", "solve" -> arguments.forEach(option -> set(option, origin));
      case "setbusxy" ->
          circuit.coordinates.put(
              argument(arguments, 0, "bus", "").text(),
              argument(arguments, 1, "x", "0").number(),
              argument(arguments, 2, "y", "0").number());
      case "reduce",
          "remove",
          "reconductor",
          "rephase",
          "allocateloads",
          "estimate",
          "distribute" ->
          remarks.add(Topic.NOT_CARRIED_OUT, placed(verb, origin));
      case "" -> assign(arguments, origin);
      default -> {}
    }
  }

  static String placed(String what, Origin origin) {
    return "%s (%s:%d)"
        .formatted(what, FileSet.lastPart(String.valueOf(origin.file())), origin.line());
  }

  /** With no class before its name, an object is of the last class that was named. */
  private Target target(List<Argument> arguments) {
    active = null;
    if (arguments.isEmpty() || !"object".startsWith(arguments.get(0).name())) {
      throw new Mistake("The command names no object.", "Start with one, such as Line.L1.");
    }
    String text = arguments.get(0).text();
    int dot = text.indexOf('.');
    if (dot >= 0) {
      lastClass = text.substring(0, dot).toLowerCase(Locale.ROOT);
    }
    return new Target(
        lastClass,
        DssClass.named(lastClass),
        text.substring(dot + 1),
        arguments.subList(1, arguments.size()));
  }

  private void clear() {
    if (!circuit.name.isEmpty()) {
      remarks.add(Topic.EARLIER_CIRCUITS, circuit.name);
    }
    double frequencyHz = circuit.frequencyHz;
    circuit = new Circuit();
    circuit.frequencyHz = frequencyHz;
    active = null;
  }

  private void create(Target target, Origin origin) {
    DssClass type = target.type();
    if (target.className().equals("circuit")) {
      if (!circuit.name.isEmpty()) {
        throw new Mistake(
            "A second circuit is begun while the first is still there.", "Put Clear before it.");
      }
      circuit.name = Circuit.checked(target.name());
      active = circuit.add(DssClass.VSOURCE, "source", origin);
      active.texts.put("bus1", "sourcebus");
    } else if (type != null) {
      active = circuit.find(type, target.name());
      if (active == null) {
        active = circuit.add(type, target.name(), origin);
      } else {
        remarks.add(Topic.DEFINED_TWICE, active.id());
      }
    } else if (!WITHOUT_EFFECT.contains(target.className())) {
      remarks.add(
          GENERATORS.contains(target.className()) ? Topic.GENERATORS : Topic.UNKNOWN_CLASSES,
          Words.quote(target.className() + "." + target.name()));
    }
    edit(target.rest(), origin);
  }

  /** Makes it the active object, and gives the arguments that follow. */
  private List<Argument> select(Target target) {
    DssClass type = target.type();
    if (type != null) {
      active = circuit.get(type, target.name());
    } else {
      passOver(target);
    }
    return target.rest();
  }

  private void passOver(Target target) {
    if (!WITHOUT_EFFECT.contains(target.className()) && !GENERATORS.contains(target.className())) {
      remarks.add(Topic.UNKNOWN_CLASSES, Words.quote(target.className() + "." + target.name()));
    }
  }

  private void edit(List<Argument> arguments, Origin origin) {
    if (active != null) {
      new Edit(circuit, active, commands).apply(arguments, origin, remarks);
    }
  }

  /** {@code Line.L1.length=2}, or {@code length=2} for the active object. */
  private void assign(List<Argument> words, Origin origin) {
    Argument first = words.get(0);
    if (first.name().isEmpty()) {
      active = null;
      remarks.add(Topic.UNKNOWN_COMMANDS, placed(first.shown(), origin));
      return;
    }
    int dot = first.name().lastIndexOf('.');
    if (dot >= 0) {
      select(target(List.of(Argument.of(first.name().substring(0, dot)))));
    }
    List<Argument> arguments = new ArrayList<>(words);
    arguments.set(0, new Argument(first.name().substring(dot + 1), first.text(), first.runsOn()));
    edit(arguments, origin);
  }

  /** The pattern may match any part of a name, in any letter case. */
  private void batchEdit(Target target, Origin origin) {
    DssClass type = target.type();
    if (type == null) {
      passOver(target);
      return;
    }
    Pattern pattern = pattern(target.name());
    int size =
        pattern.programSize()
            + target.rest().stream().mapToInt(each -> 1 + each.text().length() / 8).sum();
    spend((long) circuit.all(type).size() * size, origin);
    boolean matched = false;
    for (DssObject object : circuit.all(type)) {
      if (pattern.matcher(object.name).find()) {
        matched = true;
        active = object;
        edit(target.rest(), origin);
      }
    }
    if (!matched) {
      remarks.add(Topic.NOT_CARRIED_OUT, placed("a BatchEdit that matches nothing", origin));
    }
  }

  /** RE2 matches in linear time, but would unroll counts within counts. */
  private static Pattern pattern(String text) {
    String remedy =
        "Write a regular expression such as Line..* or Line.^sw, with no look-around and no count after a group.";
    if (text.length() > MAX_PATTERN || text.contains("){")) {
      throw new Mistake("The pattern " + Words.quote(text) + " is too intricate.", remedy);
    }
    try {
      return Pattern.compile(text, Pattern.CASE_INSENSITIVE);
    } catch (PatternSyntaxException e) {
      throw new Mistake("The pattern " + Words.quote(text) + " cannot be read.", remedy);
    }
  }

  private void spend(long steps, Origin origin) {
    batchSteps += steps;
    if (batchSteps > MAX_BATCH_STEPS) {
      throw new BadInputException(
          origin.file(),
          "The script has too many commands that go through a whole class.",
          "Edit single objects with Edit.");
    }
  }

  private void enable(Target target, boolean enabled) {
    DssClass type = target.type();
    if (type != null && target.name().equals("*")) {
      spend(circuit.all(type).size(), Origin.NOWHERE);
      circuit.all(type).forEach(object -> object.enabled = enabled);
      return;
    }
    select(target);
    if (active != null) {
      active.enabled = enabled;
    }
  }

  private void operate(Target target, boolean open, Origin origin) {
    select(target);
    DssObject object = active;
    if (object == null) {
      return;
    }
    if (Switchgear.TYPES.containsKey(object.type)) {
      remarks.add(
          Topic.NOT_CARRIED_OUT, placed("Open or Close on " + object.id() + " itself", origin));
      return;
    }
    int terminal = argument(target.rest(), 0, "terminal", "1").whole(1, object.terminals());
    int conductor = argument(target.rest(), 1, "conductor", "0").whole(0, MAX_CONDUCTORS);
    object
        .openConductors
        .computeIfAbsent(terminal, key -> new BitSet())
        .set(Math.max(1, conductor), conductor == 0 ? MAX_CONDUCTORS + 1 : conductor + 1, open);
    object.set("operated" + terminal, commands);
  }

  private static Argument argument(
      List<Argument> arguments, int place, String name, String otherwise) {
    for (int i = 0; i < arguments.size(); i++) {
      Argument each = arguments.get(i);
      if (each.name().isEmpty() ? i == place : name.startsWith(each.name())) {
        return new Argument(name, each.text(), false);
      }
    }
    return Argument.of(otherwise);
  }

  private void set(Argument option, Origin origin) {
    if (option.name().startsWith("defaultbasef") || option.name().startsWith("basef")) {
      circuit.frequencyHz = option.between(1, 1_000);
    } else if (option.name().equals("object") || option.name().equals("element")) {
      select(target(List.of(Argument.of(option.text()))));
    } else if (CHANGING_OPTIONS.contains(option.name())) {
      remarks.add(Topic.NOT_CARRIED_OUT, placed("Set " + option.shown(), origin));
    }
  }
}
