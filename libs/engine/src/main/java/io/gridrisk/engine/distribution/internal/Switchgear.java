package io.gridrisk.engine.distribution.internal;

import static io.gridrisk.engine.distribution.internal.Wiring.NONE;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Policy;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each block's devices can do, and how soon. A remote device that fails is worked by hand. A
 * manual switch or tie that fails stays as it is. Protection that fails to trip can still be
 * opened.
 */
final class Switchgear {
  static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int MAX_STAGES = 64;

  /**
   * By source: the times, ascending, at which more of its devices and ties have been worked. Under
   * staged, just one.
   */
  private final double[][] stageHours;

  /**
   * By stage and block: the nearest block at or above it that can be cut off by then, or its
   * source's.
   */
  final int[][] nearestCut;

  /** By block: the protective device at its head, or {@link Wiring#NONE}. */
  final int[] protector;

  /** By block: the nearest at or above it that has a protective device, or its source's. */
  final int[] nearestProtected;

  /** By block: the nearest above it that has a breaker or a recloser, or its source's. */
  final int[] nearestTripping;

  /** By block: the nearest above it that has a breaker, a recloser or a fuse, or its source's. */
  final int[] nearestClearing;

  final double[] failureProbabilities;
  final Device.Type[] types;
  final boolean[] savesFuses;

  /** By device, when it works. */
  final double[] hoursToWork;

  /** Whether no switching depends on chance. */
  final boolean isCertain;

  private final Blocks blocks;

  /** By device: the time to work it when it fails. */
  private final double[] hoursOnFailure;

  /** By block: the time to cut it off when all devices work. */
  private final double[] hoursToCut;

  Switchgear(Blocks blocks, Policy policy, FeederTimes times) {
    this.blocks = blocks;
    List<Device> devices = blocks.radial.model.devices();
    failureProbabilities = new double[devices.size()];
    types = new Device.Type[devices.size()];
    savesFuses = new boolean[devices.size()];
    hoursToWork = new double[devices.size()];
    hoursOnFailure = new double[devices.size()];
    for (int d = 0; d < devices.size(); d++) {
      read(d, devices.get(d), times);
    }
    isCertain = Arrays.equals(hoursToWork, hoursOnFailure);
    stageHours = new double[blocks.radial.vertexOfSource.length][];
    Arrays.setAll(
        stageHours,
        source ->
            policy == Policy.STAGED
                ? new double[] {Double.MAX_VALUE}
                : distinctTimes(blocks.ofSource(source)));
    protector = Radial.filled(blocks.count);
    hoursToCut = new double[blocks.count];
    nearestProtected = new int[blocks.count];
    nearestTripping = new int[blocks.count];
    nearestClearing = new int[blocks.count];
    nearestCut =
        new int[Arrays.stream(stageHours).mapToInt(hours -> hours.length).max().orElse(0)]
            [blocks.count];
    for (int b = 0; b < blocks.count; b++) {
      link(b);
    }
  }

  /**
   * The time to cut a block off from its parent, or {@link #NEVER} if that is after {@code
   * byHours}.
   */
  double hoursToCut(int block, double byHours, Chances chances) {
    if (hoursToCut[block] > byHours) {
      return NEVER;
    }
    if (isCertain) {
      return hoursToCut[block];
    }
    double soonest = NEVER;
    for (int i = blocks.devices.first[block]; i < blocks.devices.first[block + 1]; i++) {
      soonest = Math.min(soonest, hoursToWork(blocks.devices.members[i], byHours, chances));
    }
    return soonest;
  }

  /** The time to cut a block off, were all devices to work. */
  double hoursToCut(int block) {
    return hoursToCut[block];
  }

  /** Whether a tie can be closed by then, were all devices to work. */
  boolean mayBeClosed(int tie, double byHours) {
    return Arrays.stream(blocks.radial.ties.get(tie).devices)
        .allMatch(d -> hoursToWork[d] <= byHours);
  }

  /** The time to close a tie, or {@link #NEVER} if that is after {@code byHours}. */
  double hoursToClose(int tie, double byHours, Chances chances) {
    double latest = 0;
    for (int device : blocks.radial.ties.get(tie).devices) {
      latest = latest == NEVER ? NEVER : Math.max(latest, hoursToWork(device, byHours, chances));
    }
    return latest;
  }

  /** The stages of the response to a fault in this block. */
  double[] stageHours(int block) {
    return stageHours[blocks.radial.sourceAt[blocks.head[block]]];
  }

  /** The type of a block's protective device, or null. */
  Device.@Nullable Type protection(int block) {
    return protector[block] == NONE ? null : types[protector[block]];
  }

  private double hoursToWork(int device, double byHours, Chances chances) {
    double hours = hoursToWork[device];
    if (hours <= byHours && hours != hoursOnFailure[device] && !chances.works(device)) {
      hours = hoursOnFailure[device];
    }
    return hours <= byHours ? hours : NEVER;
  }

  private double[] distinctTimes(int root) {
    int end = blocks.end[root];
    double[] times =
        IntStream.concat(
                Arrays.stream(
                    blocks.devices.members, blocks.devices.first[root], blocks.devices.first[end]),
                Arrays.stream(
                        blocks.tieSides.members,
                        blocks.tieSides.first[root],
                        blocks.tieSides.first[end])
                    .flatMap(side -> Arrays.stream(blocks.radial.ties.get(side / 2).devices)))
            .boxed()
            .flatMapToDouble(d -> DoubleStream.of(hoursToWork[d], hoursOnFailure[d]))
            .filter(hours -> hours != NEVER)
            .distinct()
            .sorted()
            .toArray();
    if (times.length > MAX_STAGES) {
      throw new InvalidInputException(
          "The devices of source "
              + blocks.id(root)
              + " have "
              + times.length
              + " different switching times.",
          "Round them to at most " + MAX_STAGES + " values.");
    }
    return times;
  }

  private void read(int d, Device device, FeederTimes times) {
    failureProbabilities[d] = Objects.requireNonNullElse(device.failureProbability(), 0.0);
    types[d] = device.type();
    savesFuses[d] = device.fuseSaving();
    hoursToWork[d] = times.hoursToWork(d);
    hoursOnFailure[d] = hoursToWork[d];
    if (failureProbabilities[d] > 0 && device.remote()) {
      hoursOnFailure[d] = Math.max(hoursToWork[d], times.hoursByHand(d));
    } else if (failureProbabilities[d] > 0
        && (device.normallyOpen() || !device.type().protects())) {
      hoursOnFailure[d] = NEVER;
    }
  }

  private void link(int b) {
    hoursToCut[b] = NEVER;
    for (int i = blocks.devices.first[b]; i < blocks.devices.first[b + 1]; i++) {
      int device = blocks.devices.members[i];
      hoursToCut[b] = Math.min(hoursToCut[b], hoursToWork[device]);
      protector[b] = types[device].protects() ? device : protector[b];
    }
    int above = blocks.parent[b];
    double[] stages = stageHours(b);
    for (int stage = 0; stage < stages.length; stage++) {
      nearestCut[stage][b] =
          above == NONE || hoursToCut[b] <= stages[stage] ? b : nearestCut[stage][above];
    }
    if (above == NONE) {
      nearestProtected[b] = b;
      nearestTripping[b] = b;
      nearestClearing[b] = b;
      return;
    }
    Device.Type type = protection(above);
    boolean trips = type == Device.Type.BREAKER || type == Device.Type.RECLOSER;
    nearestProtected[b] = protector[b] != NONE ? b : nearestProtected[above];
    nearestTripping[b] = trips ? above : nearestTripping[above];
    nearestClearing[b] = trips || type == Device.Type.FUSE ? above : nearestClearing[above];
  }
}
