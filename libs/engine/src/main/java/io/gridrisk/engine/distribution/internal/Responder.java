package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import com.carrotsearch.hppc.LongObjectHashMap;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Policy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks a fault through protection, isolation and restoration, and writes down who waits for what.
 */
final class Responder {
  private final Blocks blocks;
  private final Switchgear gear;
  private final Settings settings;
  private final Responses responses;
  private final Chances chances;
  private final Protection protection;
  private final Transfers transfers;
  private final Waiting waiting = new Waiting();

  /** By stage and top block. An early stage has wide zones, which many faults share. */
  private final LongObjectHashMap<Pickups> known = new LongObjectHashMap<>();

  Responder(PreparedNetwork network, Responses responses, @Nullable Headroom headroom) {
    blocks = network.blocks;
    gear = network.gear;
    settings = network.settings;
    this.responses = responses;
    chances = new Chances(gear.failureProbabilities);
    protection = new Protection(blocks, gear, chances);
    transfers =
        network.electrical == null
            ? new FreeTransfers(blocks, gear, settings.policy(), chances)
            : new LimitedTransfers(network, network.electrical, chances, headroom);
  }

  /** Gives the number of the response to a fault in a block. */
  int respond(int faulted, boolean temporary) {
    do {
      protection.clear(faulted, temporary);
      int open = protection.lockedOut;
      int reclosed = protection.reclosed;
      double delayHours = 0;
      if (reclosed != NONE) {
        responses.addGroup(
            reclosed, open == NONE ? blocks.end[reclosed] : open, Step.RECLOSING, NONE, 0);
      }
      if (open != NONE && temporary) {
        closeAgain(open);
      } else if (open != NONE) {
        delayHours = restore(faulted, open);
      }
      if (reclosed != NONE && open != NONE) {
        responses.addGroup(blocks.end[open], blocks.end[reclosed], Step.RECLOSING, NONE, 0);
      }
      responses.endOutcome(chances.probability(), delayHours, open == NONE ? reclosed : open);
    } while (chances.next());
    return responses.endResponse();
  }

  /**
   * The response for one source's block, while the sources of {@code down}, ascending, are all out.
   */
  int respondToOutage(int source, int[] down) {
    double[] stageHours =
        Arrays.stream(down)
            .boxed()
            .flatMapToDouble(block -> Arrays.stream(gear.stageHours(block)))
            .distinct()
            .sorted()
            .toArray();
    do {
      waiting.start(source, blocks.end[source], stageHours.length);
      for (int stage = stageHours.length - 1; stage >= 0; stage--) {
        double byHours = stageHours[stage];
        Pickups pickups =
            transfers.pickUp(new Areas(blocks, gear, down, byHours, chances), byHours);
        if (!waiting.restore(
            stage, pickups.ranges, settings.policy() == Policy.STAGED ? pickups.hours : byHours)) {
          break;
        }
      }
      waiting.writeTo(responses);
      responses.endOutcome(chances.probability(), 0, source);
    } while (chances.next());
    return responses.endResponse();
  }

  /** A temporary fault has blown a fuse (Ferreira, 2013), or tripped what does not reclose. */
  private void closeAgain(int open) {
    int device = gear.protector[open];
    if (gear.protection(open) == Device.Type.FUSE) {
      responses.addGroup(open, blocks.end[open], Step.REPAIR, NONE, Switchgear.NEVER);
    } else {
      responses.addGroup(
          open,
          blocks.end[open],
          Step.RECLOSING,
          NONE,
          device == NONE ? settings.switchingHours() : gear.hoursToWork[device]);
    }
  }

  /** Gives the time by which the repair is put off. */
  private double restore(int faulted, int open) {
    if (faulted == open && !blocks.hasWayOut[open]) {
      responses.addGroup(open, blocks.end[open], Step.REPAIR, NONE, Switchgear.NEVER);
      return 0;
    }
    double[] stageHours = gear.stageHours(faulted);
    boolean staged = settings.policy() == Policy.STAGED;
    double fuseHours =
        gear.protection(open) == Device.Type.FUSE ? gear.hoursToWork[gear.protector[open]] : 0;
    double delayHours = 0;
    waiting.start(open, blocks.end[open], stageHours.length);
    for (int stage = stageHours.length - 1; stage >= 0 && stageHours[stage] >= fuseHours; stage--) {
      double byHours = stageHours[stage];
      int top = topOfZone(faulted, open, stage);
      Pickups pickups =
          !blocks.hasWayOut[top] || (staged && blocks.isFeederHead[top])
              ? Pickups.NONE
              : pickUp(top, stage);
      if (staged) {
        delayHours =
            pickups.hours
                + (top == open ? 0 : Math.max(fuseHours, gear.hoursToCut(top, byHours, chances)));
      }
      List<Pickups.Range> fed = new ArrayList<>(pickups.ranges.size() + 2);
      fed.add(new Pickups.Range(open, top, Step.ISOLATION, NONE));
      fed.addAll(pickups.ranges);
      fed.add(new Pickups.Range(blocks.end[top], blocks.end[open], Step.ISOLATION, NONE));
      if (!waiting.restore(stage, fed, staged ? delayHours : byHours)) {
        break;
      }
    }
    waiting.writeTo(responses);
    return delayHours;
  }

  private int topOfZone(int faulted, int open, int stage) {
    int top = gear.nearestCut[stage][faulted];
    while (top > open
        && gear.hoursToCut(top, gear.stageHours(top)[stage], chances) == Switchgear.NEVER) {
      top = gear.nearestCut[stage][blocks.parent[top]];
    }
    return Math.max(top, open);
  }

  private Pickups pickUp(int top, int stage) {
    boolean shared = gear.isCertain && stage < gear.stageHours(top).length - 1;
    long key = (long) stage * blocks.count + top;
    Pickups pickups = shared ? known.get(key) : null;
    if (pickups == null) {
      double byHours = gear.stageHours(top)[stage];
      pickups =
          transfers.pickUp(new Areas(blocks, gear, new int[] {top}, byHours, chances), byHours);
      if (shared) {
        known.put(key, pickups);
      }
    }
    return pickups;
  }
}
