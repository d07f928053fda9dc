package io.gridrisk.engine.distribution.internal;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import io.gridrisk.engine.distribution.Policy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Transfers within voltage and ampacity limits. Each area takes the tie that restores most
 * customers. A tie takes cells (what can be switched apart in time) from the nearest outwards, and
 * passes over one that would break a limit, with all beyond it.
 */
final class LimitedTransfers implements Transfers {
  /** Bounds the power flows for one tie. By then there is little room left. */
  private static final int MAX_REFUSALS = 16;

  private final Blocks blocks;
  private final Switchgear gear;
  private final Demand demand;
  private final Policy policy;
  private final Chances chances;
  private final Reconfiguration network;
  private final Cells cells;
  private final @Nullable Headroom headroom;

  /** The blocks at whose heads are devices that the headroom's own network lacks, ascending. */
  private final int[] added;

  private record Offer(
      int side, IntArrayList blocks, long customers, double averageKw, double hours) {}

  LimitedTransfers(
      PreparedNetwork prepared,
      Electrical electrical,
      Chances chances,
      @Nullable Headroom headroom) {
    blocks = prepared.blocks;
    gear = prepared.gear;
    demand = prepared.demand;
    policy = prepared.settings.policy();
    this.chances = chances;
    this.headroom = headroom;
    network = new Reconfiguration(blocks, electrical);
    cells = new Cells(blocks, gear, network);
    added = headroom == null ? new int[0] : withDevicesFrom(headroom.firstAdded);
  }

  private int[] withDevicesFrom(int row) {
    Grouping devices = blocks.devices;
    IntArrayList found = new IntArrayList();
    for (int block = 0; block < blocks.count; block++) {
      for (int i = devices.first[block]; i < devices.first[block + 1]; i++) {
        if (devices.members[i] >= row) {
          found.add(block);
        }
      }
    }
    return found.toArray();
  }

  /** Only the devices below a zone's top bear on it, so its blocks are remembered from there. */
  @Override
  public Pickups pickUp(Areas areas, double byHours) {
    if (headroom == null || !gear.isCertain || areas.tops.length != 1) {
      return find(areas, byHours);
    }
    int top = areas.tops[0];
    LongArrayList zone = LongArrayList.from(blocks.head[top], Double.doubleToLongBits(byHours));
    for (int block : added) {
      if (block > top && block < blocks.end[top]) {
        zone.add(blocks.head[block], Double.doubleToLongBits(gear.hoursToCut(block)));
      }
    }
    return headroom.remembered(zone, () -> find(areas, byHours).shifted(-top)).shifted(top);
  }

  private Pickups find(Areas areas, double byHours) {
    network.switchOff(areas.tops);
    double hours = 0;
    boolean again = true;
    while (again) {
      again = false;
      for (int area = 0; area < areas.heads.size(); area++) {
        Offer best = bestOffer(areas, areas.heads.get(area), byHours);
        if (best != null) {
          network.close(best.side(), areas.heads.get(area));
          feed(best.blocks(), true);
          hours = Math.max(hours, Math.max(areas.hoursToCut.get(area), best.hours()));
          again = policy == Policy.STANDARD;
        }
      }
    }
    Pickups pickups = new Pickups(network.pickedUp(), hours);
    network.reset();
    return pickups;
  }

  private @Nullable Offer bestOffer(Areas areas, int head, double byHours) {
    List<Offer> offers = new ArrayList<>();
    for (int i = blocks.tieSides.first[head]; i < blocks.tieSides.first[blocks.end[head]]; i++) {
      int side = blocks.tieSides.members[i];
      int far = blocks.blockOfSide[side ^ 1];
      boolean hasPower = policy == Policy.STANDARD ? !network.isOff(far) : areas.isLive(far);
      if (hasPower
          && network.isOff(blocks.blockOfSide[side])
          && gear.mayBeClosed(side / 2, byHours)) {
        offers.add(offer(side, head, byHours));
      }
    }
    offers.sort(
        Comparator.comparingLong(Offer::customers)
            .thenComparingDouble(Offer::averageKw)
            .thenComparing(offer -> blocks.sameFeeder(offer.side()))
            .reversed());
    for (Offer offer : offers) {
      double hours =
          offer.blocks().isEmpty()
              ? Switchgear.NEVER
              : gear.hoursToClose(offer.side() / 2, byHours, chances);
      if (hours != Switchgear.NEVER) {
        return new Offer(
            offer.side(),
            offer.blocks(),
            offer.customers(),
            offer.averageKw(),
            Math.max(hours, offer.hours()));
      }
    }
    return null;
  }

  /** Leaves the network as it was. */
  private Offer offer(int side, int head, double byHours) {
    network.close(side, head);
    cells.find(blocks.blockOfSide[side], head, byHours);
    feed(cells.members, true);
    IntArrayList taken = cells.members.clone();
    double hoursToTrim = 0;
    if (!fits()) {
      feed(cells.members, false);
      taken.elementsCount = 0;
      hoursToTrim = takeWhatFits(taken);
    }
    if (headroom != null && !taken.isEmpty()) {
      headroom.follow(level -> network.carries(headroom, level));
    }
    feed(taken, false);
    network.reopen();
    long customers = 0;
    double averageKw = 0;
    for (int i = 0; i < taken.size(); i++) {
      customers += demand.customers(taken.get(i), taken.get(i) + 1);
      averageKw += demand.averageKw(taken.get(i), taken.get(i) + 1);
    }
    return new Offer(side, taken, customers, averageKw, hoursToTrim);
  }

  /** Gives the time to cut off the cells that are refused. */
  private double takeWhatFits(IntArrayList taken) {
    int[] waiting = new int[cells.count()];
    Arrays.setAll(waiting, cell -> cell);
    int count = waiting.length;
    boolean[] lost = new boolean[count];
    double hoursToTrim = 0;
    for (int refusals = 0; count > 0 && refusals < MAX_REFUSALS; refusals++) {
      int fitting = feedMostThatFit(waiting, count);
      for (int i = 0; i < fitting; i++) {
        int first = cells.first.get(waiting[i]);
        taken.add(cells.members.buffer, first, cells.first.get(waiting[i] + 1) - first);
      }
      if (fitting == count) {
        break;
      }
      hoursToTrim = Math.max(hoursToTrim, cells.hoursToCutOff.get(waiting[fitting]));
      lost[waiting[fitting]] = true;
      int kept = 0;
      for (int i = fitting + 1; i < count; i++) {
        lost[waiting[i]] = lost[cells.before.get(waiting[i])];
        if (!lost[waiting[i]]) {
          waiting[kept++] = waiting[i];
        }
      }
      count = kept;
    }
    return hoursToTrim;
  }

  /** More load never mends a limit, so the longest run that fits can be found by halving. */
  private int feedMostThatFit(int[] waiting, int count) {
    int fitting = 0;
    int failing = count + 1;
    for (int stride = 1; failing - fitting > 1; stride = Math.min(2 * stride, count)) {
      int tried = fitting + Math.min(stride, (failing - fitting) / 2);
      feed(waiting, fitting, tried, true);
      if (fits()) {
        fitting = tried;
      } else {
        feed(waiting, fitting, tried, false);
        failing = tried;
      }
    }
    return fitting;
  }

  private boolean fits() {
    return headroom == null ? network.carries(1) : network.carries(headroom, headroom.level());
  }

  private void feed(int[] waiting, int from, int to, boolean on) {
    for (int i = from; i < to; i++) {
      for (int m = cells.first.get(waiting[i]); m < cells.first.get(waiting[i] + 1); m++) {
        network.feedFromLastTie(cells.members.get(m), on);
      }
    }
  }

  private void feed(IntArrayList fed, boolean on) {
    for (int i = 0; i < fed.size(); i++) {
      network.feedFromLastTie(fed.get(i), on);
    }
  }
}
