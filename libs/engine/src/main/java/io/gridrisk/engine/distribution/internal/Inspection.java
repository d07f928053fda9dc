package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.Problem;
import io.gridrisk.engine.distribution.Distribution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model's problems and, if none is an error, its numbered network. */
public record Inspection(List<Problem> problems, @Nullable Radial radial) {
  static final int MAX_SECTIONS = 5_000_000;

  /** Checks the rows, and then the shape of the network if the rows allow it. */
  public static Inspection of(Distribution model) {
    Complaints complaints = new Complaints();
    if (Math.max(model.sections().size(), Math.max(model.loads().size(), model.devices().size()))
        > MAX_SECTIONS) {
      complaints.add(
          Problem.error(
              "Model " + model.id() + " has more than 5,000,000 sections, devices or loads.",
              "Split it by substation."));
      return new Inspection(complaints.all(), null);
    }
    Wiring wiring = new Wiring(model, complaints);
    ValueCheck.check(model, complaints);
    SectionData data = new SectionData(wiring, complaints);
    Radial radial = null;
    if (wiring.isComplete()) {
      radial = new Radial(wiring, data, complaints);
      ShapeCheck.check(radial, complaints);
    }
    return new Inspection(complaints.all(), complaints.hasErrors() ? null : radial);
  }
}
