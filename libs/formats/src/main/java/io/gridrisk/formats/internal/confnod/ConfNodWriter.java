package io.gridrisk.formats.internal.confnod;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.internal.NaturalOrder;
import io.gridrisk.engine.substation.Connection;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.formats.OutputFile;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes substations as ConfNod's two files. */
public final class ConfNodWriter {
  private static final int MAX_ELEMENT_NUMBER = 999;
  private static final int MAX_BUS_NUMBER = 9999;

  private final StringBuilder out = new StringBuilder();
  private final Losses losses;
  private final ModelNumbers modelNumbers;

  private ConfNodWriter(Losses losses) {
    this.losses = losses;
    modelNumbers = new ModelNumbers(losses);
  }

  /** The substations file under this name, and beside it the models file if any element fails. */
  public static List<OutputFile> write(List<Model> models, String name, Findings findings) {
    Losses losses = new Losses(Origin.of(name), findings);
    ConfNodWriter writer = new ConfNodWriter(losses);
    for (Model model : models) {
      if (model instanceof Substation substation) {
        writer.substation(substation);
      } else {
        losses.refuse(model.id() + " is a " + model.kind() + ", and ConfNod has only substations.");
      }
    }
    List<OutputFile> files = new ArrayList<>();
    files.add(new OutputFile(name, (writer.out + Block.END_OF_FILE + "\n").getBytes(UTF_8)));
    if (!writer.modelNumbers.isEmpty()) {
      String companion = name.replaceFirst("(\\.[^./\\\\]*)?$", "-models$1");
      files.add(new OutputFile(companion, writer.modelNumbers.file().getBytes(UTF_8)));
    }
    losses.report();
    return files;
  }

  private void substation(Substation substation) {
    String subject = "Substation " + substation.id();
    if (substation.elements().size() > MAX_ELEMENT_NUMBER) {
      losses.refuse(
          subject
              + " has more than the "
              + MAX_ELEMENT_NUMBER
              + " elements that ConfNod can number.");
      return;
    }
    out.append(Block.GENERAL).append('\n');
    String title = Objects.requireNonNullElse(substation.name(), substation.id());
    out.append(new LineBuilder(subject, losses).name(Columns.TITLE, title).line());
    out.append(
        new LineBuilder(subject, losses)
            .put(Columns.BUS, gridNumber(subject, "bus", substation.bus()))
            .line());
    out.append("1E-20\n").append(Block.ELEMENTS).append('\n');
    Map<String, String> numbers = numbers(substation);
    Map<String, FailureModel> models = new LinkedHashMap<>();
    substation.failureModels().forEach(model -> models.put(model.id(), model));
    Set<String> unused = new LinkedHashSet<>(models.keySet());
    for (Element element : substation.elements()) {
      unused.remove(element.failureModel());
      element(
          element, requireNonNull(numbers.get(element.id())), models.get(element.failureModel()));
    }
    unused.forEach(id -> losses.add(Losses.Sort.UNUSED, id));
    out.append(Block.END_OF_BLOCK).append('\n').append(Block.CONNECTIONS).append('\n');
    List<Connection> connections = substation.connections();
    for (int first = 0; first < connections.size(); first += Columns.CONNECTIONS_PER_LINE) {
      LineBuilder line = new LineBuilder(subject, losses);
      for (int i = 0; i < Columns.CONNECTIONS_PER_LINE && first + i < connections.size(); i++) {
        Connection connection = connections.get(first + i);
        line.put(Columns.from(i), numbers.get(connection.from()))
            .put(Columns.to(i), numbers.get(connection.to()));
      }
      out.append(line.line());
    }
    out.append(Block.END_OF_BLOCK).append('\n');
  }

  /** New numbers keep the order of the ids, which decides how supply is restored. */
  private Map<String, String> numbers(Substation substation) {
    List<String> ids =
        substation.elements().stream().map(Element::id).sorted(NaturalOrder.IDS).toList();
    boolean keep = ids.stream().allMatch(id -> id.matches("[1-9]\\d{0,2}"));
    Map<String, String> numbers = new HashMap<>();
    for (String id : ids) {
      String number = keep ? id : String.valueOf(numbers.size() + 1);
      numbers.put(id, number);
      if (!number.equals(id)) {
        losses.add(Losses.Sort.RENUMBERING, id + " to " + number);
      }
    }
    return numbers;
  }

  private void element(Element element, String number, @Nullable FailureModel model) {
    String subject = "Element " + element.id();
    ElementClass kind = ElementClass.of(element.type());
    LineBuilder line =
        new LineBuilder(subject, losses)
            .put(Columns.NUMBER, number)
            .put(Columns.TYPE, kind.letter)
            .put(Columns.MODEL, model == null ? null : modelNumbers.number(kind, model))
            .name(
                Columns.NAME,
                element.name() == null && !number.equals(element.id())
                    ? element.id()
                    : element.name());
    gridData(subject, element, line);
    if (element.role() != null) {
      line.put(Columns.ROLE, element.role() == Element.Role.SENDING ? "E" : "R");
    }
    out.append(line.put(Columns.OPEN, element.normallyOpen() ? "A" : null).line());
  }

  /** ConfNod tells a terminal's kind by which fields are filled, so just its own must be. */
  private void gridData(String subject, Element element, LineBuilder line) {
    if (keeps(element, ElementType.CIRCUIT, element.toBus(), element.circuit())) {
      line.put(Columns.TO_BUS, gridNumber(subject, "toBus", element.toBus()))
          .put(Columns.CIRCUIT, element.circuit());
    }
    if (keeps(element, ElementType.GENERATOR, element.plant(), element.units())) {
      line.put(Columns.PLANT, gridNumber(subject, "plant", element.plant()))
          .put(Columns.UNITS, element.units());
    }
    if (keeps(
        element, ElementType.LOAD, element.activeLoadPercent(), element.reactiveLoadPercent())) {
      line.real(
          Columns.ACTIVE_LOAD, orZero(subject, "activeLoadPercent", element.activeLoadPercent()));
      line.real(Columns.REACTIVE_LOAD, element.reactiveLoadPercent());
    }
    if (keeps(element, ElementType.SHUNT, element.shuntMvar(), null)) {
      line.real(Columns.SHUNT, orZero(subject, "shuntMvar", element.shuntMvar()));
    }
  }

  private boolean keeps(
      Element element, ElementType type, @Nullable Object first, @Nullable Object second) {
    if (element.type() != type && (first != null || second != null)) {
      losses.add(
          Losses.Sort.GRID_DATA,
          "Element " + element.id() + " lost the fields of a " + Words.camelCase(type));
    }
    return element.type() == type;
  }

  private double orZero(String subject, String field, @Nullable Double value) {
    if (value == null) {
      losses.add(Losses.Sort.GRID_DATA, subject + " got " + field + " 0");
    }
    return value == null ? 0 : value;
  }

  private String gridNumber(String subject, String field, @Nullable String value) {
    if (value != null && value.matches("\\d{1,4}")) {
      return value;
    }
    losses.add(Losses.Sort.GRID_DATA, subject + " got " + field + " " + MAX_BUS_NUMBER);
    return String.valueOf(MAX_BUS_NUMBER);
  }
}
