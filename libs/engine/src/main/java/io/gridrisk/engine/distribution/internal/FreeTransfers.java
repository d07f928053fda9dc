package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.distribution.Policy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Transfers with no voltage or ampacity limit: a tie takes a whole area. */
final class FreeTransfers implements Transfers {
  private final Blocks blocks;
  private final Switchgear gear;
  private final Policy policy;
  private final Chances chances;

  FreeTransfers(Blocks blocks, Switchgear gear, Policy policy, Chances chances) {
    this.blocks = blocks;
    this.gear = gear;
    this.policy = policy;
    this.chances = chances;
  }

  @Override
  public Pickups pickUp(Areas areas, double byHours) {
    Pickups.@Nullable Range[] fed = new Pickups.Range[areas.heads.size()];
    double hours = 0;
    boolean again = true;
    while (again) {
      again = false;
      for (int area = 0; area < fed.length; area++) {
        if (fed[area] != null) {
          continue;
        }
        // Aschidamini's matrix 3 feeds an area from its own feeder where it can.
        Pickups.Range range =
            policy == Policy.STAGED ? feed(areas, area, fed, byHours, true) : null;
        range = range != null ? range : feed(areas, area, fed, byHours, false);
        if (range != null) {
          fed[area] = range;
          hours =
              Math.max(
                  hours,
                  Math.max(
                      areas.hoursToCut.get(area),
                      gear.hoursToClose(range.tie(), byHours, chances)));
          again = policy == Policy.STANDARD;
        }
      }
    }
    List<Pickups.Range> ranges = new ArrayList<>(fed.length);
    for (Pickups.Range range : fed) {
      if (range != null) {
        ranges.add(range);
      }
    }
    return new Pickups(ranges, hours);
  }

  private Pickups.@Nullable Range feed(
      Areas areas, int area, Pickups.@Nullable Range[] fed, double byHours, boolean ownFeederOnly) {
    int head = areas.heads.get(area);
    int end = blocks.end[head];
    for (int i = blocks.tieSides.first[head]; i < blocks.tieSides.first[end]; i++) {
      int side = blocks.tieSides.members[i];
      int far = blocks.blockOfSide[side ^ 1];
      Step step = null;
      if (areas.isLive(far)) {
        step = blocks.sameFeeder(side) ? Step.BACKFEED : Step.TRANSFER;
      } else if (policy == Policy.STANDARD
          && (far < head || far >= end)
          && areas.areaOf(far) != NONE) {
        Pickups.Range other = fed[areas.areaOf(far)];
        step = other == null ? null : blocks.sameFeeder(side) ? other.step() : Step.TRANSFER;
      }
      if (step != null
          && (step == Step.BACKFEED || !ownFeederOnly)
          && gear.hoursToClose(side / 2, byHours, chances) != Switchgear.NEVER) {
        return new Pickups.Range(head, end, step, side / 2);
      }
    }
    return null;
  }
}
