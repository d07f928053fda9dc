package io.gridrisk.engine.substation;

import static io.gridrisk.engine.substation.FailureModelCheck.isPositive;

import io.gridrisk.engine.Problem;
import io.gridrisk.engine.internal.TableCheck;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Finds everything that is wrong or doubtful in a substation. */
final class SubstationCheck {
  private static final int MAX_ELEMENTS = 2_000;
  private static final int MAX_TERMINALS = 200;
  private static final int MAX_CONNECTIONS = 20_000;

  private final Substation substation;
  private final List<Element> elements;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Set<Integer>> neighbours = new ArrayList<>();

  private SubstationCheck(Substation substation) {
    this.substation = substation;
    this.elements = substation.elements();
  }

  static List<Problem> problems(Substation substation) {
    SubstationCheck check = new SubstationCheck(substation);
    check.run();
    return List.copyOf(check.problems);
  }

  static List<Problem> valueProblems(Substation substation) {
    SubstationCheck check = new SubstationCheck(substation);
    check.checkFailureModels();
    for (int row = 0; row < check.elements.size(); row++) {
      check.checkValues(row);
    }
    return List.copyOf(check.problems);
  }

  private void run() {
    long terminals = elements.stream().filter(element -> element.type().isTerminal()).count();
    limit("elements", elements.size(), MAX_ELEMENTS);
    limit("terminals", terminals, MAX_TERMINALS);
    limit("connections", substation.connections().size(), MAX_CONNECTIONS);
    limit("failure models", substation.failureModels().size(), MAX_ELEMENTS);
    if (!problems.isEmpty()) {
      return;
    }
    List<FailureModel> models = substation.failureModels();
    Map<String, Integer> modelRows =
        TableCheck.rowsById("failureModels", "Failure model", models, FailureModel::id, problems);
    checkFailureModels();
    Map<String, Integer> rows =
        TableCheck.rowsById("elements", "Element", elements, Element::id, problems);
    for (int row = 0; row < elements.size(); row++) {
      neighbours.add(new HashSet<>());
      checkValues(row);
      checkElement(row, modelRows);
    }
    checkConnections(rows);
    if (terminals < 2 || elements.stream().noneMatch(e -> e.type() == ElementType.CIRCUIT)) {
      problems.add(
          Problem.error(
              "Substation " + substation.id() + " can have no terminal in service.",
              "Give it at least two terminals, one of them a circuit."));
    } else {
      checkNormalState(new HashSet<>(rows.values()));
    }
  }

  private void limit(String what, long count, int max) {
    if (count > max) {
      problems.add(
          Problem.error(
              "Substation "
                  + substation.id()
                  + " has "
                  + count
                  + " "
                  + what
                  + "; the limit is "
                  + max
                  + ".",
              "Make one model for each voltage level or switchyard."));
    }
  }

  private void checkFailureModels() {
    for (int row = 0; row < substation.failureModels().size(); row++) {
      FailureModelCheck.check(substation.failureModels().get(row), row, problems);
    }
  }

  private void checkValues(int row) {
    Element element = elements.get(row);
    if (element.normallyOpen() && !element.type().isDevice()) {
      error(
          row, "is normally open.", "Only a breaker or a disconnector can be: open one of those.");
    }
    if (element.role() != null && !element.type().isTerminal()) {
      error(row, "is marked sending or receiving.", "Give a role to terminals only.");
    }
  }

  private void checkElement(int row, Map<String, Integer> modelRows) {
    Element element = elements.get(row);
    if (element.failureModel() == null) {
      return;
    }
    Integer modelRow = modelRows.get(element.failureModel());
    if (modelRow == null) {
      error(
          row,
          "names an unknown failure model, " + element.failureModel() + ".",
          "Add that model, name another, or name none if the element never fails.");
      return;
    }
    FailureModel model = substation.failureModels().get(modelRow);
    if (isPositive(model.stuckPerYear()) && !element.type().isDevice()) {
      error(
          row,
          "is on failure model " + model.id() + ", which has a stuck state.",
          "Only a breaker or a disconnector can stick: use a model without one.");
    }
    if (isPositive(model.stuckProbability()) && element.type() != ElementType.BREAKER) {
      error(
          row,
          "is on failure model " + model.id() + ", which has a stuckProbability.",
          "Faults call on breakers only: use a model without one.");
    }
  }

  private void checkConnections(Map<String, Integer> rows) {
    List<Connection> connections = substation.connections();
    TableCheck.rowsById("connections", "Connection", connections, Connection::id, problems);
    for (int row = 0; row < connections.size(); row++) {
      Connection connection = connections.get(row);
      String subject = "Connection " + connection.id();
      Integer from = rows.get(connection.from());
      Integer to = rows.get(connection.to());
      if (from == null || to == null) {
        String missing =
            from != null
                ? connection.to()
                : connection.from() + (to == null ? " or " + connection.to() : "");
        problems.add(
            Problem.error(
                "connections",
                row,
                subject + " dangles: there is no element " + missing + ".",
                "Add the element, or correct the connection."));
      } else if (from.equals(to)) {
        problems.add(
            Problem.error(
                "connections",
                row,
                subject + " joins element " + connection.from() + " to itself.",
                "Correct one of its ends."));
      } else {
        neighbours.get(from).add(to);
        neighbours.get(to).add(from);
      }
    }
  }

  /** Rows with a blank or repeated id are already reported, and cannot have connections. */
  private void checkNormalState(Set<Integer> namedRows) {
    boolean[] seen = new boolean[elements.size()];
    int liveIslands = 0;
    for (int row = 0; row < elements.size(); row++) {
      ElementType type = elements.get(row).type();
      if (!namedRows.contains(row)) {
        continue;
      }
      if (!type.isTerminal()) {
        checkEnds(row);
      } else if (!seen[row]) {
        List<Integer> terminals = terminalsJoinedTo(row, seen);
        if (terminals.size() > 1
            && terminals.stream().anyMatch(t -> elements.get(t).type() == ElementType.CIRCUIT)) {
          liveIslands++;
        } else {
          terminals.forEach(t -> reportCutOff(t, terminals.size() > 1));
        }
      }
    }
    if (liveIslands > 1) {
      problems.add(
          new Problem(
              Problem.Severity.WARNING,
              null,
              -1,
              "Substation "
                  + substation.id()
                  + " runs as "
                  + liveIslands
                  + " separate islands in its normal state.",
              "If it is not operated so, look for a missing connection or a device left open."));
    }
  }

  private void checkEnds(int row) {
    int ends = neighbours.get(row).size();
    if (ends < (elements.get(row).type().isDevice() ? 2 : 1)) {
      problems.add(
          Problem.warning(
              "elements",
              row,
              subject(row)
                  + (ends == 0 ? " is connected to nothing." : " is connected on one side only."),
              "Unless it is a spare, add the missing connection."));
    }
  }

  private void reportCutOff(int row, boolean hasCompany) {
    error(
        row,
        "is cut off in the normal state: it reaches no "
            + (hasCompany ? "circuit." : "other terminal."),
        "Look for a missing connection or a normally open device on its way to the bus.");
  }

  private List<Integer> terminalsJoinedTo(int start, boolean[] seen) {
    List<Integer> island = new ArrayList<>(List.of(start));
    seen[start] = true;
    for (int i = 0; i < island.size(); i++) {
      for (int next : neighbours.get(island.get(i))) {
        Element element = elements.get(next);
        if (!seen[next] && !(element.normallyOpen() && element.type().isDevice())) {
          seen[next] = true;
          island.add(next);
        }
      }
    }
    return island.stream().filter(row -> elements.get(row).type().isTerminal()).sorted().toList();
  }

  private void error(int row, String cause, String remedy) {
    problems.add(Problem.error("elements", row, subject(row) + " " + cause, remedy));
  }

  private String subject(int row) {
    Element element = elements.get(row);
    String type = element.type().name();
    return type.charAt(0)
        + type.substring(1).toLowerCase(Locale.ROOT)
        + (element.type().isTerminal() ? " terminal " : " ")
        + element.id();
  }
}
