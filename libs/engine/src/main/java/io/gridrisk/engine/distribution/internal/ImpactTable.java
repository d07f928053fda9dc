package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * For each fault: how often it happens, and which blocks are off until which step. Sections of one
 * block that take the same time to find and to repair share a fault. The location, switching and
 * repair times stay apart, so that a study can draw or scale each.
 */
public final class ImpactTable {
  /** How many of a block's latest faults a section is compared with. */
  private static final int LOOK_BACK = 8;

  public final PreparedNetwork network;
  public final Responses responses;

  /** By section row; {@link Wiring#NONE} for a section that no source reaches. */
  public final int[] permanentFault;

  /** By section row; {@link Wiring#NONE} also for a section with no temporary faults. */
  public final int[] temporaryFault;

  /** The faults before this one are of sections. The rest are {@link #outages}, in order. */
  public final int firstOutage;

  public final List<SourceOutage> outages;

  /** Two to a fault: its block and its response. */
  private final IntArrayList numbers;

  /** Three to a fault: its rate, its location time and its repair time. */
  private final DoubleArrayList figures;

  ImpactTable(
      PreparedNetwork network,
      List<SourceOutage> outages,
      IntPredicate faulted,
      @Nullable Headroom headroom) {
    this.network = network;
    this.outages = outages;
    Blocks blocks = network.blocks;
    responses = new Responses(blocks.count);
    numbers = new IntArrayList(4 * blocks.count);
    figures = new DoubleArrayList(6 * blocks.count);
    permanentFault = Radial.filled(network.locationHours.length);
    temporaryFault = Radial.filled(network.locationHours.length);
    Responder responder = new Responder(network, responses, headroom);

    for (int block = 0; block < blocks.count; block++) {
      if (!faulted.test(block)) {
        continue;
      }
      addFaults(block, false, responder);
      if (network.hasTemporaryFaults) {
        addFaults(block, true, responder);
      }
    }
    firstOutage = faults();
    for (SourceOutage outage : outages) {
      int block = blocks.ofSource(outage.source());
      int[] down = outage.down().stream().mapToInt(blocks::ofSource).sorted().toArray();
      add(block, responder.respondToOutage(block, down), 0, outage.hours());
      figures.buffer[3 * (faults() - 1)] = outage.perYear();
    }
  }

  /** How many there are. */
  public int faults() {
    return numbers.size() / 2;
  }

  /** Where a fault is. */
  public int block(int fault) {
    return numbers.buffer[2 * fault];
  }

  /** A fault's number in {@link #responses}. */
  public int response(int fault) {
    return numbers.buffer[2 * fault + 1];
  }

  /** Of all the sections that share it. */
  public double perYear(int fault) {
    return figures.buffer[3 * fault];
  }

  /** The time to find a fault. */
  public double locationHours(int fault) {
    return figures.buffer[3 * fault + 1];
  }

  /** The time to repair a fault. */
  public double repairHours(int fault) {
    return figures.buffer[3 * fault + 2];
  }

  private void addFaults(int block, boolean temporary, Responder responder) {
    Grouping sections = network.blocks.sections;
    SectionData data = network.blocks.radial.data;
    double[] rates = temporary ? data.temporaryPerYear : data.permanentPerYear;
    int[] faultOf = temporary ? temporaryFault : permanentFault;
    int first = faults();
    int response = NONE;
    for (int i = sections.first[block]; i < sections.first[block + 1]; i++) {
      int section = sections.members[i];
      if (temporary && rates[section] == 0) {
        continue;
      }
      response = response == NONE ? responder.respond(block, temporary) : response;
      double location = network.locationHours[section];
      double repair = data.repairHours[section];
      int fault = faults() - 1;
      int oldest = Math.max(first, faults() - LOOK_BACK);
      while (fault >= oldest
          && (repairHours(fault) != repair || locationHours(fault) != location)) {
        fault--;
      }
      faultOf[section] = fault >= oldest ? fault : add(block, response, location, repair);
      figures.buffer[3 * faultOf[section]] += rates[section];
    }
  }

  private int add(int block, int response, double locationHours, double repairHours) {
    numbers.add(block, response);
    figures.add(0, locationHours);
    figures.add(repairHours);
    return faults() - 1;
  }
}
