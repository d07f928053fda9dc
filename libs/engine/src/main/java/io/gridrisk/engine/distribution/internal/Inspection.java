package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.Problem;
import io.gridrisk.engine.distribution.Distribution;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A model's problems and, if none is an error, its numbered network. */
public record Inspection(List<Problem> problems, @Nullable Radial radial) {
  static final int MAX_SECTIONS = 5_000_000;

  /**
   * A reader checks a model just before a study does, and for a large one that is a third of the
   * work.
   */
  private static final AtomicReference<@Nullable SoftReference<Inspection>> LAST =
      new AtomicReference<>();

  /** Inspects a model, and keeps the outcome for the next {@link #of} of that very object. */
  public static Inspection remembered(Distribution model) {
    Inspection inspection = of(model);
    LAST.set(new SoftReference<>(inspection));
    return inspection;
  }

  /** Checks the rows, and then the shape of the network if the rows allow it. */
  @SuppressWarnings("ReferenceEquality")
  public static Inspection of(Distribution model) {
    SoftReference<Inspection> kept = LAST.getAndSet(null);
    Inspection last = kept == null ? null : kept.get();
    if (last != null && last.radial != null && last.radial.model == model) {
      return last;
    }
    return inspect(model, new Complaints(true));
  }

  /** As {@link #of}, without the checks that only a whole model can pass. */
  static Inspection ofPiece(Distribution piece) {
    return inspect(piece, new Complaints(false));
  }

  private static Inspection inspect(Distribution model, Complaints complaints) {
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
