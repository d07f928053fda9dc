package io.gridrisk.formats.internal.grids;

import io.gridrisk.engine.internal.Listing;
import java.util.List;

/** What a reader assumes or leaves out, said once for all the rows concerned. */
enum Remark {
  ISOLATED_BUS(
      "Isolated buses (type 4) were left out, with their load and all that meets them",
      "Change the type of those that should count."),
  GENERATOR_OFF(
      "Generators out of service were left out",
      "Set the status to 1 for those that are only not dispatched."),
  BRANCH_OFF(
      "Branches out of service were left out", "Set the status to 1 for those that should count."),
  DISPATCHABLE_LOAD(
      "Dispatchable loads (generators that only consume) were left out",
      "Add to the bus's load what must be served."),
  NEGATIVE_MINIMUM(
      "Generators with a negative Pmin were taken to run from 0 to Pmax",
      "Lower Pmax if they are storage, whose energy is limited."),
  NEGATIVE_LOAD(
      "Buses with a negative load were each given a generator that never fails, named N with the bus",
      "Convert the grid and give them outage data if they can fail."),
  SHUNT(
      "Shunt conductance was added to the load of these buses, and follows the load shape",
      "Set it to 0 if it is not load."),
  PHASE_SHIFT(
      "The phase shifts of these branches were ignored",
      "Check that the flows round them do not decide the result."),
  DC_LINE("DC lines were left out", "Stand in for one that matters with a load and a generator."),
  VARIABLE_AS_FIRM(
      "Wind, solar and storage units count as firm at their Pmax, which flatters the indices",
      "Lower Pmax to each one's capacity credit."),
  VARIABLE_AS_NONE(
      "Wind, solar and storage units were given no capacity, since their hourly output is not modelled, so the indices are pessimistic",
      "Convert the grid and enter each one's capacity credit as its capacityMw."),
  NO_CAPACITY("Generators with no capacity, such as synchronous condensers, were left out", ""),
  UNLISTED_BUS("Buses that only the branches name have no load", ""),
  NO_RATING("Branches with no rating have no limit", "");

  private static final int LISTED = 6;

  final String cause;

  /** Empty for a note; the others are warnings. */
  final String remedy;

  Remark(String cause, String remedy) {
    this.cause = cause;
    this.remedy = remedy;
  }

  /** The first few, and how many more there are. */
  static String some(List<String> names) {
    return Listing.first(LISTED, names);
  }
}
