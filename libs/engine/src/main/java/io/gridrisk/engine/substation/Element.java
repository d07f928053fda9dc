package io.gridrisk.engine.substation;

import org.jspecify.annotations.Nullable;

/**
 * A bus, a switching device or a terminal. The components from {@code toBus} on say what a terminal
 * stands for in the grid (Arentz, table C.4) and do not affect the nodal indices.
 *
 * @param failureModel the id of its {@link FailureModel}; with none, it never fails
 * @param normallyOpen for devices only
 * @param role for terminals only
 * @param toBus the grid bus at a circuit's far end
 * @param circuit which of the parallel circuits to that bus
 * @param plant a generator's power plant
 * @param units how many of the plant's machines the terminal connects
 * @param activeLoadPercent a load's part of the bus's active load
 * @param reactiveLoadPercent a load's part of the bus's reactive load
 * @param shuntMvar a shunt's rating, negative for a reactor
 */
public record Element(
    String id,
    ElementType type,
    @Nullable String name,
    @Nullable String failureModel,
    boolean normallyOpen,
    @Nullable Role role,
    @Nullable String toBus,
    @Nullable Integer circuit,
    @Nullable String plant,
    @Nullable Integer units,
    @Nullable Double activeLoadPercent,
    @Nullable Double reactiveLoadPercent,
    @Nullable Double shuntMvar) {

  /** The direction in which a terminal usually carries power. */
  public enum Role {
    SENDING,
    RECEIVING
  }

  /** A normally closed element with no name and no grid data. */
  public static Element of(String id, ElementType type, @Nullable String failureModel) {
    return new Element(
        id, type, null, failureModel, false, null, null, null, null, null, null, null, null);
  }

  /** This device, normally open. */
  public Element open() {
    return with(failureModel, true);
  }

  /** This element on another failure model, or on none. */
  public Element withFailureModel(@Nullable String modelId) {
    return with(modelId, normallyOpen);
  }

  private Element with(@Nullable String modelId, boolean open) {
    return new Element(
        id,
        type,
        name,
        modelId,
        open,
        role,
        toBus,
        circuit,
        plant,
        units,
        activeLoadPercent,
        reactiveLoadPercent,
        shuntMvar);
  }
}
