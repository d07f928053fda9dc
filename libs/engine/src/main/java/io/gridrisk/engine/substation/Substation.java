package io.gridrisk.engine.substation;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node-breaker substation: a graph whose vertices are its elements. Row order has no meaning.
 *
 * @param bus the grid bus that the substation stands for, as ConfNod files give it
 */
public record Substation(
    String id,
    @Nullable String name,
    @Nullable String bus,
    List<FailureModel> failureModels,
    List<Element> elements,
    List<Connection> connections)
    implements Model {

  /** The {@link #kind()} of every substation. */
  public static final String KIND = "substation";

  /** Copies the tables. */
  public Substation {
    failureModels = List.copyOf(failureModels);
    elements = List.copyOf(elements);
    connections = List.copyOf(connections);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public List<Problem> problems() {
    return SubstationCheck.problems(this);
  }

  @Override
  public List<Problem> valueProblems() {
    return SubstationCheck.valueProblems(this);
  }
}
