package io.gridrisk.engine.distribution;

import org.jspecify.annotations.Nullable;

/**
 * Equipment at one end of a section.
 *
 * @param node the end at which it sits
 * @param remote whether it is worked from the control room, or by itself
 * @param fuseSaving for a recloser: whether it trips before the fuses below it can blow
 * @param switchingHours to work it, if not the model's default
 * @param failureProbability the chance that it fails to operate when called on
 * @param ratingA of a K fuse. Only the protection study reads this and what follows
 * @param phaseFastDial 0 if the unit is blocked
 */
public record Device(
    String id,
    Type type,
    String section,
    String node,
    boolean normallyOpen,
    boolean remote,
    boolean fuseSaving,
    @Nullable Double switchingHours,
    @Nullable Double failureProbability,
    @Nullable Double ratingA,
    @Nullable Double phasePickupA,
    @Nullable Double groundPickupA,
    @Nullable Double phaseSlowDial,
    @Nullable Double groundSlowDial,
    @Nullable Double phaseFastDial,
    @Nullable Double groundFastDial) {

  /** What a device is. All but a fault indicator can be opened to isolate a fault. */
  public enum Type {
    /** Trips, and stays open until it is closed. */
    BREAKER,
    /** Trips, and closes again by itself unless the fault is permanent. */
    RECLOSER,
    /** Opens on a permanent fault while the recloser above it is open. */
    SECTIONALISER,
    FUSE,
    SWITCH,
    /** Shortens the patrol. */
    FAULT_INDICATOR;

    /** Whether it opens by itself on a fault. */
    public boolean protects() {
      return this != SWITCH && this != FAULT_INDICATOR;
    }
  }

  /** A device with no rating or settings. */
  public Device(
      String id,
      Type type,
      String section,
      String node,
      boolean normallyOpen,
      boolean remote,
      boolean fuseSaving,
      @Nullable Double switchingHours,
      @Nullable Double failureProbability) {
    this(
        id,
        type,
        section,
        node,
        normallyOpen,
        remote,
        fuseSaving,
        switchingHours,
        failureProbability,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }

  /** A closed, manual device that always operates. */
  public static Device of(String id, Type type, String section, String node) {
    return new Device(id, type, section, node, false, false, false, null, null);
  }

  /** This device, normally open. */
  public Device open() {
    Copy copy = new Copy();
    copy.normallyOpen = true;
    return copy.done();
  }

  /** This device under remote control, in the model's remote switching time. */
  public Device automated() {
    Copy copy = new Copy();
    copy.remote = true;
    copy.switchingHours = null;
    return copy.done();
  }

  /** This fuse with another link. */
  public Device withRating(@Nullable Double amperes) {
    Copy copy = new Copy();
    copy.ratingA = amperes;
    return copy.done();
  }

  /** This breaker or recloser with other pickups. */
  public Device withPickups(@Nullable Double phaseA, @Nullable Double groundA) {
    Copy copy = new Copy();
    copy.phasePickupA = phaseA;
    copy.groundPickupA = groundA;
    return copy.done();
  }

  /** This breaker or recloser with other dials. */
  public Device withDials(
      @Nullable Double phaseSlow,
      @Nullable Double groundSlow,
      @Nullable Double phaseFast,
      @Nullable Double groundFast) {
    Copy copy = new Copy();
    copy.phaseSlowDial = phaseSlow;
    copy.groundSlowDial = groundSlow;
    copy.phaseFastDial = phaseFast;
    copy.groundFastDial = groundFast;
    return copy.done();
  }

  /** What the methods above may change. */
  private final class Copy {
    boolean normallyOpen = Device.this.normallyOpen;
    boolean remote = Device.this.remote;
    @Nullable Double switchingHours = Device.this.switchingHours;
    @Nullable Double ratingA = Device.this.ratingA;
    @Nullable Double phasePickupA = Device.this.phasePickupA;
    @Nullable Double groundPickupA = Device.this.groundPickupA;
    @Nullable Double phaseSlowDial = Device.this.phaseSlowDial;
    @Nullable Double groundSlowDial = Device.this.groundSlowDial;
    @Nullable Double phaseFastDial = Device.this.phaseFastDial;
    @Nullable Double groundFastDial = Device.this.groundFastDial;

    Device done() {
      return new Device(
          id,
          type,
          section,
          node,
          normallyOpen,
          remote,
          fuseSaving,
          switchingHours,
          failureProbability,
          ratingA,
          phasePickupA,
          groundPickupA,
          phaseSlowDial,
          groundSlowDial,
          phaseFastDial,
          groundFastDial);
    }
  }
}
