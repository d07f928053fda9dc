package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.internal.Origin;
import java.util.List;

/**
 * Gives an object its properties from left to right, each with the side effects it has in OpenDSS.
 */
final class Edit {
  private static final int MAX_PARTS = 24;
  private static final double MAX_VALUE = 1e9;

  private final Circuit circuit;
  private final DssObject object;
  private final int command;

  /** The command's number tells whether a control's state or an Open came last. */
  Edit(Circuit circuit, DssObject object, int command) {
    this.circuit = circuit;
    this.object = object;
    this.command = command;
  }

  /** A value with no name is for the property after the last one. */
  void apply(List<Argument> arguments, Origin origin, Remarks remarks) {
    Vocabulary properties = object.type.properties;
    int place = -1;
    for (Argument argument : arguments) {
      place = argument.name().isEmpty() ? place + 1 : properties.placeOf(argument.name());
      if (place < 0 || place >= properties.words.size()) {
        place = properties.words.size();
        remarks.add(
            Remarks.Topic.UNKNOWN_PROPERTIES,
            Interpreter.placed(argument.shown() + " of " + object.id(), origin));
      } else if (argument.text().isEmpty()) {
        throw new Mistake(argument.shown() + " has no value.", "Give it one, or remove it.");
      } else {
        set(new Argument(properties.words.get(place), argument.text(), argument.runsOn()));
      }
    }
  }

  private void set(Argument value) {
    String property = value.name();
    switch (property) {
      case "like" -> like(circuit.get(object.type, value.text()));
      case "enabled" -> object.enabled = value.yes();
      case "bus1", "bus2" -> object.texts.put(property, Circuit.checked(value.lowerCase()));
      case "phases", "nphases" -> object.set("phases", value.whole(1, MAX_PARTS));
      case "pctperm" -> object.set(property, value.between(0, 100));
      case "faultrate", "repair", "length", "normamps", "basekv", "pu" ->
          object.set(property, value.between(0, MAX_VALUE));
      default -> {
        switch (object.type) {
          case LINE, LINE_CODE -> line(value);
          case LINE_GEOMETRY, LINE_SPACING -> geometry(value);
          case WIRE_DATA -> wire(value);
          case TRANSFORMER, AUTO_TRANS, XFMR_CODE -> transformer(value);
          case REACTOR -> reactor(value);
          case LOAD -> load(value);
          case RELAY, RECLOSER, FUSE, SWT_CONTROL, ENERGY_METER -> control(value);
          case VSOURCE, CAPACITOR -> {}
        }
      }
    }
  }

  /** Copies all but the buses, whether it is a switch, and whether it is open or disabled. */
  private void like(DssObject model) {
    if (!model.equals(object)) {
      object.numbers.clear();
      object.wires.clear();
      take(model);
      object.wires.putAll(model.wires);
      object.code = model.code;
      object.enabled = true;
    }
  }

  private void take(DssObject model) {
    object.numbers.putAll(model.numbers);
    object.numbers.remove("part");
    model.texts.forEach(
        (property, text) -> {
          if (!property.startsWith("bus")) {
            object.texts.put(property, text);
          }
        });
  }

  /** {@code metres} is the unit of the length, and {@code perMetres} that of r1 and x1. */
  private void line(Argument value) {
    switch (value.name()) {
      case "linecode" -> {
        DssObject code = circuit.get(DssClass.LINE_CODE, value.text());
        object.copy(code, "r1", "x1", "normamps", "phases");
        object.set("perMetres", code.number("metres", 0));
        object.code = code;
      }
      case "geometry", "spacing" -> {
        DssObject code =
            circuit.get(
                value.name().equals("spacing") ? DssClass.LINE_SPACING : DssClass.LINE_GEOMETRY,
                value.text());
        object.copy(code, "r1", "x1", "normamps", "phases");
        object.wires.clear();
        object.wires.putAll(code.wires);
        object.code = code;
      }
      case "wires" -> wires(value);
      case "units" -> {
        object.set("metres", value.metres());
        if (object.code == null && object.has("r1") && object.number("perMetres", 0) == 0) {
          object.set("perMetres", value.metres());
        }
      }
      case "r1", "x1" -> ownImpedance(value.name(), value.number());
      case "rmatrix", "xmatrix" ->
          ownImpedance(value.name().charAt(0) + "1", Impedance.positiveSequence(value));
      case "switch" -> {
        object.isSwitch = value.yes();
        if (object.isSwitch) {
          ownImpedance("r1", 1);
          ownImpedance("x1", 1);
          object.set("length", 0.001);
          object.set("metres", 0);
        }
      }
      default -> {}
    }
  }

  private void ownImpedance(String property, double ohms) {
    object.set(property, ohms);
    object.set("perMetres", 0);
    object.code = null;
  }

  private void wires(Argument value) {
    List<Argument> names = items(value, MAX_PARTS);
    for (int i = 0; i < names.size(); i++) {
      object.wires.put(i + 1, circuit.get(DssClass.WIRE_DATA, names.get(i).text()));
    }
  }

  /** A conductor with no unit of its own has the last one that was given. */
  private void geometry(Argument value) {
    int conductor = object.whole("part", 1);
    switch (value.name()) {
      case "nconds" -> object.set("nconds", value.whole(1, MAX_PARTS));
      case "cond" -> {
        int next = value.whole(1, MAX_PARTS);
        object.set("part", next);
        object.numbers.putIfAbsent("metres" + next, object.number("metres", 0.3048));
      }
      case "wire" -> object.wires.put(conductor, circuit.get(DssClass.WIRE_DATA, value.text()));
      case "wires" -> wires(value);
      case "spacing" -> take(circuit.get(DssClass.LINE_SPACING, value.text()));
      case "units" -> {
        object.set("metres", value.metres());
        object.set("metres" + conductor, value.metres());
      }
      case "x", "h" -> {
        if (object.type == DssClass.LINE_SPACING) {
          each(value.name(), value, MAX_PARTS);
        } else {
          object.set(value.name() + conductor, value.number());
        }
      }
      default -> {}
    }
  }

  private void wire(Argument value) {
    switch (value.name()) {
      case "rdc", "rac", "gmrac", "radius" -> object.set(value.name(), value.number());
      case "diam" -> object.set("radius", value.number() / 2);
      case "runits", "gmrunits", "radunits" -> object.set(value.name(), value.metres());
      default -> {}
    }
  }

  private void transformer(Argument value) {
    int winding = object.whole("part", 1);
    int windings = object.terminals();
    switch (value.name()) {
      case "windings" -> object.set("windings", value.whole(2, MAX_PARTS));
      case "wdg" -> object.set("part", value.whole(1, windings));
      case "xfmrcode" -> take(circuit.get(DssClass.XFMR_CODE, value.text()));
      case "bus", "conn" ->
          object.texts.put(value.name() + winding, Circuit.checked(value.lowerCase()));
      case "buses", "conns" -> {
        List<Argument> items = items(value, windings);
        for (int i = 0; i < items.size(); i++) {
          object.texts.put(
              (value.name().equals("buses") ? "bus" : "conn") + (i + 1),
              Circuit.checked(items.get(i).lowerCase()));
        }
      }
      case "kv", "%r" -> object.set(value.name() + winding, value.number());
      case "kva" -> object.set(windings == 2 ? "kva1" : "kva" + winding, value.number());
      case "kvs", "kvas", "%rs" ->
          each(value.name().substring(0, value.name().length() - 1), value, windings);
      case "xhl", "x12", "xhx" -> object.set("xhl", value.number());
      case "normhkva" -> object.set("normhkva", value.number());
      case "%loadloss" -> {
        object.set("%r1", value.number() / 2);
        object.set("%r2", value.number() / 2);
      }
      default -> {}
    }
  }

  private void each(String property, Argument array, int most) {
    List<Argument> items = items(array, most);
    for (int i = 0; i < items.size(); i++) {
      object.set(property + (i + 1), items.get(i).number());
    }
  }

  private static List<Argument> items(Argument array, int most) {
    List<Argument> items = array.items();
    if (items.size() > most) {
      throw new Mistake(
          array.shown() + " has more than " + most + " items.",
          "Write decimal points, not commas, and give windings= before a transformer's arrays.");
    }
    return items;
  }

  private void reactor(Argument value) {
    switch (value.name()) {
      case "r", "x" -> object.set(value.name() + 1, value.number());
      case "rmatrix", "xmatrix" ->
          object.set(value.name().charAt(0) + "1", Impedance.positiveSequence(value));
      case "z", "z1" -> {
        each("z", value, 2);
        object.set("r1", object.number("z1", 0));
        object.set("x1", object.number("z2", 0));
      }
      default -> {}
    }
  }

  /** The last of the ways to state a demand wins. */
  private void load(Argument value) {
    String basis =
        switch (value.name()) {
          case "kw", "kvar", "kva", "xfkva", "kwh" -> value.name();
          case "allocationfactor" -> "xfkva";
          case "kwhdays", "cfactor" -> "kwh";
          default -> "";
        };
    if (!basis.isEmpty()) {
      object.texts.put("basis", basis);
      object.set(value.name(), value.number());
    } else if (value.name().equals("pf")) {
      object.set("pf", value.between(-1, 1));
    } else if (value.name().equals("numcust")) {
      object.set("numcust", value.whole(0, 100_000_000));
    }
  }

  /** Naming what a device monitors also names what it switches. */
  private void control(Argument value) {
    switch (value.name()) {
      case "monitoredobj", "switchedobj", "element" ->
          object.texts.put("element", value.lowerCase());
      case "monitoredterm", "switchedterm", "terminal" ->
          object.set("terminal", value.whole(1, MAX_PARTS));
      case "action", "state", "normal" -> {
        if (object.type == DssClass.ENERGY_METER) {
          return;
        }
        List<Argument> states = value.items();
        if (states.isEmpty()
            || !states.stream().allMatch(state -> state.lowerCase().matches("[oct].*"))) {
          throw new Mistake(
              value.shown() + " is neither open nor closed.", "Write open or closed.");
        }
        boolean open = states.stream().noneMatch(state -> state.lowerCase().startsWith("c"));
        object.set(value.name().equals("normal") ? "normal" : "state", open ? 1 : 0);
        object.set("operated", command);
      }
      default -> {}
    }
  }
}
