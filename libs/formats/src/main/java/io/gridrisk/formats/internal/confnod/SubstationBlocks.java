package io.gridrisk.formats.internal.confnod;

import static java.util.Objects.requireNonNull;

import io.gridrisk.engine.substation.Connection;
import io.gridrisk.engine.substation.Element;
import io.gridrisk.engine.substation.ElementType;
import io.gridrisk.formats.internal.Draft;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import io.gridrisk.formats.internal.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads one substation from its three data sets (section C.1.2.2, tables C.4 and C.5). */
final class SubstationBlocks {
  private static final String ELEMENT_LAYOUT =
      "number in columns 1-3, type in 5, model in 7-8, name in 10-29, far bus in 31-34, circuit in"
          + " 35-36, plant in 38-41, machines in 43-44, loads in 46-49 and 51-54, shunt in 56-61,"
          + " role in 67, position in 72";
  private static final String CONNECTION_LAYOUT =
      "two element numbers in columns 1-3 and 5-7, and up to six more pairs every 10 columns";

  private final Draft draft;
  private final ModelLibrary library;
  private final Findings findings;
  private final Set<String> usedModels = new TreeSet<>();
  private final Set<String> connected = new HashSet<>();
  private boolean lacksModels;

  SubstationBlocks(Draft draft, ModelLibrary library, Findings findings) {
    this.draft = draft;
    this.library = library;
    this.findings = findings;
  }

  /** Adds the rows to the draft. */
  void read(Block elements, Block connections) {
    elements.lines().forEach(this::element);
    connections.lines().forEach(this::connections);
    for (String id : usedModels) {
      ModelLibrary.Defined defined = requireNonNull(library.get(id));
      draft.add(draft.field("failureModels"), defined.model(), defined.origin(), defined.damaged());
    }
    if (lacksModels) {
      findings.error(
          Origin.of(String.valueOf(elements.origin().file())),
          "Its elements name stochastic models, and no ConfNod models file was given.",
          "List the file with the DMBA, DMCS, DMDJ and DMTE data sets together with this one.");
    }
  }

  private void element(Line line) {
    Integer number = line.required(Columns.NUMBER);
    String subject = number == null ? "The element" : "Element " + number;
    ElementClass kind =
        ElementClass.withLetter(
            code(
                line,
                Columns.TYPE,
                "BCDT",
                subject,
                "Write B (bus), C (disconnector), D (breaker) or T (terminal)."));
    char role =
        code(line, Columns.ROLE, "ER ", subject, "Write E (sending), R (receiving) or nothing.");
    char position =
        code(line, Columns.OPEN, "AF ", subject, "Write A (open), F (closed) or nothing.");
    ElementType type = type(line, kind, subject);
    Integer circuit = line.integer(Columns.CIRCUIT);
    Element element =
        new Element(
            String.valueOf(number),
            type,
            line.text(Columns.NAME),
            failureModel(line, kind, subject),
            position == 'A',
            role == 'E' ? Element.Role.SENDING : role == 'R' ? Element.Role.RECEIVING : null,
            Objects.toString(line.integer(Columns.TO_BUS), null),
            circuit == null && type == ElementType.CIRCUIT ? Integer.valueOf(1) : circuit,
            Objects.toString(line.integer(Columns.PLANT), null),
            line.integer(Columns.UNITS),
            line.real(Columns.ACTIVE_LOAD),
            line.real(Columns.REACTIVE_LOAD),
            line.real(Columns.SHUNT));
    boolean sound = line.finish(ELEMENT_LAYOUT);
    if (number != null) {
      draft.add(draft.field("elements"), element, line.origin(), !sound);
    }
  }

  private static char code(
      Line line, Columns columns, String allowed, String subject, String remedy) {
    char letter = line.letter(columns);
    if (allowed.indexOf(letter) < 0) {
      line.error(
          columns,
          "%s cannot have the %s \"%c\".".formatted(subject, columns.what(), letter),
          remedy);
    }
    return letter;
  }

  /** A terminal's kind is told by which of its fields are filled. */
  private static ElementType type(Line line, @Nullable ElementClass kind, String subject) {
    if (kind != ElementClass.TERMINAL) {
      return kind == null ? ElementType.BUS : ElementType.valueOf(kind.name());
    }
    List<ElementType> types = new ArrayList<>();
    if (line.text(Columns.TO_BUS) != null) {
      types.add(ElementType.CIRCUIT);
    }
    if (line.text(Columns.PLANT) != null) {
      types.add(ElementType.GENERATOR);
    }
    if (line.text(Columns.ACTIVE_LOAD) != null || line.text(Columns.REACTIVE_LOAD) != null) {
      types.add(ElementType.LOAD);
    }
    if (line.text(Columns.SHUNT) != null) {
      types.add(ElementType.SHUNT);
    }
    if (types.size() != 1) {
      line.error(
          new Columns(Columns.TO_BUS.first(), Columns.SHUNT.last(), "terminal"),
          types.isEmpty()
              ? subject + " is a terminal that does not say what it connects."
              : subject
                  + " is at once a "
                  + types.stream().map(Words::camelCase).collect(Collectors.joining(" and a "))
                  + ".",
          "Fill exactly one of the far bus (columns 31-34), the plant (38-41), the load (46-54) and the shunt (56-61).");
    }
    return types.isEmpty() ? ElementType.CIRCUIT : types.get(0);
  }

  private @Nullable String failureModel(Line line, @Nullable ElementClass kind, String subject) {
    Integer number = line.integer(Columns.MODEL);
    if (number == null || kind == null) {
      return null;
    }
    String id = kind.modelId(number);
    if (library.get(id) != null) {
      usedModels.add(id);
      return id;
    }
    if (library.isEmpty()) {
      lacksModels = true;
    } else {
      String known = library.numbers(kind);
      line.error(
          Columns.MODEL,
          "%s is on %s model %d, which is not defined under %s."
              .formatted(subject, kind.word(), number, kind.mnemonic),
          known.isEmpty()
              ? "Define it in the models file."
              : "Define it, or use one of: " + known + ".");
    }
    return null;
  }

  private void connections(Line line) {
    List<Connection> pairs = new ArrayList<>();
    for (int i = 0; i < Columns.CONNECTIONS_PER_LINE; i++) {
      if (line.text(Columns.from(i)) != null || line.text(Columns.to(i)) != null) {
        Integer from = line.required(Columns.from(i));
        Integer to = line.required(Columns.to(i));
        if (from != null && to != null) {
          pairs.add(Connection.between(from.toString(), to.toString()));
        }
      }
    }
    boolean sound = line.finish(CONNECTION_LAYOUT);
    for (Connection pair : pairs) {
      if (connected.add(pair.id())) {
        draft.add(draft.field("connections"), pair, line.origin(), !sound);
      } else {
        findings.warning(
            line.origin(),
            "Connection " + pair.id() + " is given twice, and counts once.",
            "Check for a mistyped number.");
      }
    }
  }
}
