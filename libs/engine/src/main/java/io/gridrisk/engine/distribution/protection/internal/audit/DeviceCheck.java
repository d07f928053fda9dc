package io.gridrisk.engine.distribution.protection.internal.audit;

import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.Margin.Rule;
import io.gridrisk.engine.distribution.protection.internal.audit.DeviceCurrents.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What each device must meet by itself: its place, load, dials, inrush and sensitivity. */
final class DeviceCheck {
  private static final double INRUSH_SECONDS = 0.1;

  private final Scheme scheme;
  private final Criteria criteria;
  private final List<Margin> margins = new ArrayList<>();

  DeviceCheck(Scheme scheme) {
    this.scheme = scheme;
    criteria = scheme.criteria;
    checkSiting();
    scheme.devices.forEach(
        (at, device) -> {
          if (device.isFuse()) {
            checkLoad(at, "rating", device.fuseLink().ratingA());
          } else if (device.hasRelay()) {
            checkLoad(at, "phase pickup", device.unit(FaultType.PHASE).pickupA());
            checkInrush(at, device.unit(FaultType.PHASE));
            for (FaultType type : FaultType.values()) {
              checkDials(at, type, device.unit(type));
            }
          }
        });
    for (FaultType type : FaultType.values()) {
      checkSensitivity(type);
    }
  }

  List<Margin> margins() {
    return margins;
  }

  private void checkSiting() {
    boolean[] aboveGenerator = new boolean[scheme.sections.size()];
    for (int i = aboveGenerator.length - 1; i >= 0; i--) {
      aboveGenerator[i] |= scheme.sections.get(i).generator();
      if (scheme.parent(i) >= 0) {
        aboveGenerator[scheme.parent(i)] |= aboveGenerator[i];
      }
    }
    for (int i = 0; i < aboveGenerator.length; i++) {
      Installed device = scheme.devices.get(i);
      boolean isFuse = device != null && device.isFuse();
      if (scheme.parent(i) < 0 && (device == null || !device.hasRelay())) {
        misplaced(i, "Section %s heads a feeder, and has no breaker or recloser.");
      } else if (isFuse && aboveGenerator[i]) {
        misplaced(
            i,
            "The fuse in section %s is between the source and a generator, so it also carries the"
                + " generator's current to faults elsewhere.");
      } else if (isFuse && scheme.sections.get(i).mainLine()) {
        misplaced(i, "The fuse in section %s is on the way to a tie, so it would carry transfers.");
      }
    }
  }

  private void misplaced(int at, String pattern) {
    violate(Rule.SITING, null, at, null, null, pattern.replace("%s", scheme.id(at)));
  }

  private void checkLoad(int at, String what, double carriesA) {
    double loadA = scheme.sections.get(at).loadA();
    if (loadA > carriesA) {
      violate(
          Rule.LOAD,
          null,
          at,
          loadA / carriesA,
          1.0,
          "%s carries %s at peak load, above its %s of %s."
              .formatted(
                  scheme.device(at).id(), Figures.amperes(loadA), what, Figures.amperes(carriesA)));
    }
  }

  private void checkDials(int at, FaultType type, Relay relay) {
    if (relay.slowDial() == null) {
      violate(
          Rule.NO_SETTING,
          type,
          at,
          null,
          null,
          "%s has no slow %s dial, so its margins are not checked."
              .formatted(scheme.device(at).id(), Figures.word(type)));
    }
    checkRange(at, type, "slow", relay.slowDial(), criteria.leastSlowDial());
    checkRange(at, type, "fast", relay.fastDial(), criteria.leastFastDial());
  }

  private void checkRange(
      int at, FaultType type, String curve, @Nullable Double dial, double least) {
    double most = criteria.mostDial();
    if (dial != null && (dial < least - Criteria.SLACK || dial > most + Criteria.SLACK)) {
      violate(
          Rule.DIAL_RANGE,
          type,
          at,
          dial,
          dial < least ? least : most,
          "%s has a %s %s dial of %s, outside the range from %s to %s."
              .formatted(
                  scheme.device(at).id(),
                  curve,
                  Figures.word(type),
                  Figures.plain(dial),
                  Figures.plain(least),
                  Figures.plain(most)));
    }
  }

  private void checkInrush(int at, Relay relay) {
    Head head = scheme.sections.get(at).head();
    Double inrushA = head == null ? null : head.inrushA();
    if (inrushA == null || relay.slowDial() == null) {
      return;
    }
    String id = scheme.device(at).id();
    double seconds = relay.slowSeconds(criteria.curve(), inrushA);
    margins.add(
        new Margin(
            Rule.INRUSH,
            seconds >= INRUSH_SECONDS - Criteria.SLACK,
            FaultType.PHASE,
            id,
            null,
            scheme.id(at),
            inrushA,
            Figures.finite(seconds),
            null,
            null,
            Figures.finite(seconds),
            INRUSH_SECONDS,
            "On inrush, which lasts %s s, %s %s."
                .formatted(INRUSH_SECONDS, id, Figures.acts("trips", seconds, inrushA))));
  }

  /** The nearest device at its own current; a fuse on ground faults only, as in (55). */
  private void checkSensitivity(FaultType type) {
    Map<Integer, Margin> worst = new TreeMap<>();
    for (int section = 0; section < scheme.sections.size(); section++) {
      List<Integer> above = scheme.protectionFrom(section);
      if (above.isEmpty() || (type == FaultType.PHASE && scheme.device(above.get(0)).isFuse())) {
        continue;
      }
      Margin margin = sensitivity(type, above.get(0), section);
      if (!margin.met()) {
        margins.add(margin);
      }
      worst.merge(above.get(0), margin, (a, b) -> currentA(b) < currentA(a) ? b : a);
    }
    worst.values().stream().filter(Margin::met).forEach(margins::add);
  }

  private static double currentA(Margin margin) {
    return Objects.requireNonNull(margin.currentA());
  }

  private Margin sensitivity(FaultType type, int at, int section) {
    Installed device = scheme.device(at);
    double operatingA =
        device.isFuse() ? device.fuseLink().operatingA() : device.unit(type).pickupA();
    double currentA = scheme.currents.amperes(type, Level.LEAST, at, section);
    double share = operatingA / currentA;
    return new Margin(
        Rule.SENSITIVITY,
        share <= criteria.sensitivityShare() + Criteria.SLACK,
        type,
        device.id(),
        null,
        scheme.id(section),
        currentA,
        null,
        null,
        null,
        Figures.finite(share),
        criteria.sensitivityShare(),
        "In the least %s fault in section %s, %s sees %s. It operates from %s, which must be %s of that or less."
            .formatted(
                Figures.word(type),
                scheme.id(section),
                device.id(),
                Figures.amperes(currentA),
                Figures.amperes(operatingA),
                Figures.percent(criteria.sensitivityShare())));
  }

  private void violate(
      Rule rule,
      @Nullable FaultType type,
      int at,
      @Nullable Double actual,
      @Nullable Double limit,
      String message) {
    Installed device = scheme.devices.get(at);
    String id = device == null ? null : device.id();
    margins.add(
        new Margin(
            rule,
            false,
            type,
            id,
            null,
            scheme.id(at),
            null,
            null,
            null,
            null,
            actual,
            limit,
            message));
  }
}
