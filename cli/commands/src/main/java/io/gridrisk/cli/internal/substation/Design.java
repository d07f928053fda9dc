package io.gridrisk.cli.internal.substation;

import io.gridrisk.engine.substation.Arrangement;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.engine.substation.Equipment;
import io.gridrisk.engine.substation.FailureModel;
import io.gridrisk.engine.substation.Substation;
import io.gridrisk.formats.BadInputException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The terminals and the failure data that standard arrangements are built round. */
public final class Design {
  private final List<Element> terminals;
  private final Equipment equipment;
  private final @Nullable Substation original;

  private Design(List<Element> terminals, Equipment equipment, @Nullable Substation original) {
    this.terminals = terminals;
    this.equipment = equipment;
    this.original = original;
  }

  /** These terminals, on typical data. */
  public static Design typical(List<Element> terminals) {
    return new Design(terminals, Equipment.typical(), null);
  }

  /**
   * Each class of element on the failure model that is commonest for it in a substation.
   *
   * @param terminals if none, the substation's own, each with the failure model that it has there
   * @param notes hears of each choice between failure models
   */
  public static Design like(
      Substation substation, List<Element> terminals, Consumer<String> notes) {
    Equipment equipment =
        new Equipment(
            commonest(substation, "bus", ElementType.BUS::equals, notes),
            commonest(substation, "disconnector", ElementType.DISCONNECTOR::equals, notes),
            commonest(substation, "breaker", ElementType.BREAKER::equals, notes),
            commonest(
                substation,
                "terminal",
                ElementType::isTerminal,
                terminals.isEmpty() ? note -> {} : notes));
    return terminals.isEmpty()
        ? new Design(
            substation.elements().stream().filter(e -> e.type().isTerminal()).toList(),
            equipment,
            substation)
        : new Design(terminals, equipment, null);
  }

  /** One arrangement. */
  public Substation build(Arrangement arrangement, String id) {
    Substation built =
        arrangement.generate(
            id, terminals.stream().map(t -> t.withFailureModel(null)).toList(), equipment);
    String words = NodalReport.word(arrangement).replace('_', ' ');
    String name = Character.toUpperCase(words.charAt(0)) + words.substring(1);
    if (original == null) {
      return new Substation(
          id, name, null, built.failureModels(), built.elements(), built.connections());
    }
    List<Element> elements =
        Stream.concat(
                built.elements().stream().filter(e -> !e.type().isTerminal()), terminals.stream())
            .toList();
    List<FailureModel> models =
        Stream.concat(built.failureModels().stream(), original.failureModels().stream())
            .distinct()
            .filter(model -> elements.stream().anyMatch(e -> model.id().equals(e.failureModel())))
            .toList();
    return new Substation(id, name, original.bus(), models, elements, built.connections());
  }

  private static FailureModel commonest(
      Substation substation, String kind, Predicate<ElementType> ofKind, Consumer<String> notes) {
    Map<String, Integer> uses = new TreeMap<>();
    for (Element element : substation.elements()) {
      if (ofKind.test(element.type())) {
        uses.merge(Objects.requireNonNullElse(element.failureModel(), ""), 1, Integer::sum);
      }
    }
    if (uses.isEmpty()) {
      throw new BadInputException(
          null,
          substation.id() + " has no " + kind + " to take failure data from.",
          "Add one, or name another substation.");
    }
    String id = Collections.max(uses.entrySet(), Map.Entry.comparingByValue()).getKey();
    if (uses.size() > 1 || id.isEmpty()) {
      notes.accept(
          "note: Every new %s %s, as is commonest in %s."
              .formatted(
                  kind,
                  id.isEmpty() ? "never fails" : "is on failure model " + id,
                  substation.id()));
    }
    return substation.failureModels().stream()
        .filter(model -> model.id().equals(id))
        .findFirst()
        .orElse(FailureModel.of(kind + "-never-fails"));
  }
}
