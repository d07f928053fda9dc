package io.gridrisk.engine.distribution.internal;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import io.gridrisk.engine.distribution.Policy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Transfers within voltage and ampacity limits. Each area takes the tie that restores most
 * customers. A tie takes cells (what can be switched apart in time) from the nearest outwards, and
 * passes over one that would break a limit, with all beyond it.
 */
final class LimitedTransfers implements Transfers {
  /** Bounds the sweeps for one tie. By then there is little room left. */
  private static final int MAX_REFUSALS = 16;

  private final Blocks blocks;
  private final Switchgear gear;
  private final Demand demand;
  private final Policy policy;
  private final Chances chances;
  private final Reconfiguration network;

  private record Cell(IntArrayList blocks, @Nullable Cell before) {}

  private record Offer(
      int side, List<Cell> cells, long customers, double averageKw, double hours) {}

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
    network = new Reconfiguration(blocks, electrical, headroom);
  }

  @Override
  public Pickups pickUp(Areas areas, double byHours) {
    network.switchOff(areas.tops);
    double hours = 0;
    boolean again = true;
    while (again) {
      again = false;
      for (int area = 0; area < areas.heads.size(); area++) {
        Offer best = bestOffer(areas, areas.heads.get(area), byHours);
        if (best != null) {
          network.close(best.side());
          assign(best.cells(), true);
          hours = Math.max(hours, Math.max(areas.hoursToCut.get(area), best.hours()));
          again = policy == Policy.STANDARD;
        }
      }
    }
    Pickups pickups = new Pickups(network.pickedUp(areas.tops), hours);
    network.reset(areas.tops);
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
          offer.cells().isEmpty()
              ? Switchgear.NEVER
              : gear.hoursToClose(offer.side() / 2, byHours, chances);
      if (hours != Switchgear.NEVER) {
        return new Offer(
            offer.side(),
            offer.cells(),
            offer.customers(),
            offer.averageKw(),
            Math.max(hours, offer.hours()));
      }
    }
    return null;
  }

  /** Leaves the network as it was. */
  private Offer offer(int side, int head, double byHours) {
    network.close(side);
    List<Cell> waiting = cells(blocks.blockOfSide[side], head, byHours);
    List<Cell> taken = new ArrayList<>();
    double hoursToTrim = 0;
    for (int refusals = 0; !waiting.isEmpty() && refusals < MAX_REFUSALS; refusals++) {
      int fitting = mostThatFit(waiting);
      assign(waiting.subList(0, fitting), true);
      taken.addAll(waiting.subList(0, fitting));
      if (fitting < waiting.size()) {
        hoursToTrim = Math.max(hoursToTrim, hoursToCutOff(waiting.get(fitting)));
      }
      waiting = fitting == waiting.size() ? List.of() : notBeyond(waiting, fitting);
    }
    assign(taken, false);
    network.reopen();
    long customers = 0;
    double averageKw = 0;
    for (Cell cell : taken) {
      for (int block : cell.blocks().toArray()) {
        customers += demand.customers(block, block + 1);
        averageKw += demand.averageKw(block, block + 1);
      }
    }
    return new Offer(side, taken, customers, averageKw, hoursToTrim);
  }

  /** More load never mends a limit, so the longest run that fits can be found by halving. */
  private int mostThatFit(List<Cell> cells) {
    if (fits(cells)) {
      return cells.size();
    }
    int fitting = 0;
    int failing = cells.size();
    for (int stride = 1; failing - fitting > 1; stride *= 2) {
      int tried = fitting + Math.min(stride, (failing - fitting) / 2);
      if (fits(cells.subList(0, tried))) {
        fitting = tried;
      } else {
        failing = tried;
      }
      stride = Math.min(stride, cells.size());
    }
    return fitting;
  }

  private boolean fits(List<Cell> cells) {
    assign(cells, true);
    boolean fits = network.isWithinLimits();
    assign(cells, false);
    return fits;
  }

  private void assign(List<Cell> cells, boolean on) {
    for (Cell cell : cells) {
      for (int i = 0; i < cell.blocks().size(); i++) {
        network.feedFromLastTie(cell.blocks().get(i), on);
      }
    }
  }

  /** The cells after the refused one that are not reached through it. */
  private static List<Cell> notBeyond(List<Cell> cells, int refused) {
    Set<Cell> lost = Collections.newSetFromMap(new IdentityHashMap<>());
    lost.add(cells.get(refused));
    List<Cell> rest = new ArrayList<>();
    for (Cell cell : cells.subList(refused + 1, cells.size())) {
      (lost.contains(cell.before()) ? lost : rest).add(cell);
    }
    return rest;
  }

  /** A cell is entered at its first block, from that block's parent or from one of its children. */
  private double hoursToCutOff(Cell cell) {
    if (cell.before() == null) {
      return 0;
    }
    int entry = cell.blocks().get(0);
    for (int block : cell.before().blocks().toArray()) {
      if (blocks.parent[block] == entry) {
        return gear.hoursToCut(block);
      }
    }
    return gear.hoursToCut(entry);
  }

  /** The cells of an area that are off and joined to this block, breadth first. */
  private List<Cell> cells(int start, int head, double byHours) {
    List<Cell> cells = new ArrayList<>(List.of(new Cell(IntArrayList.from(start), null)));
    IntHashSet seen = IntHashSet.from(start);
    for (int c = 0; c < cells.size(); c++) {
      Cell cell = cells.get(c);
      for (int i = 0; i < cell.blocks().size(); i++) {
        int block = cell.blocks().get(i);
        IntArrayList neighbours =
            block == head ? new IntArrayList() : IntArrayList.from(blocks.parent[block]);
        for (int child = block + 1; child < blocks.end[block]; child = blocks.end[child]) {
          neighbours.add(child);
        }
        for (int next : neighbours.toArray()) {
          if (!network.isOff(next) || !seen.add(next)) {
            continue;
          }
          if (gear.hoursToCut(Math.max(block, next)) <= byHours) {
            cells.add(new Cell(IntArrayList.from(next), cell));
          } else {
            cell.blocks().add(next);
          }
        }
      }
    }
    return cells;
  }
}
