package io.gridrisk.engine.distribution.feeder.internal;

import io.gridrisk.engine.distribution.feeder.FeederResult.BlockMatrix;
import io.gridrisk.engine.distribution.internal.Blocks;
import io.gridrisk.engine.distribution.internal.Grouping;
import io.gridrisk.engine.distribution.internal.PreparedNetwork;
import io.gridrisk.engine.distribution.internal.Responses;
import io.gridrisk.engine.distribution.internal.Wiring;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The matrices of Aschidamini (2022), as a view of the fault response. */
final class BlockMatrices {
  private static final int MAX_BLOCKS = 100;
  private static final int MAX_FEEDERS = 100;

  private BlockMatrices() {}

  static List<BlockMatrix> of(PreparedNetwork network) {
    Blocks blocks = network.blocks;
    int[] feederOf = blocks.feeder.clone();
    for (int source = 0; source < network.model().sources().size(); source++) {
      int block = blocks.ofSource(source);
      feederOf[block] =
          blocks.sections.first[block] == blocks.sections.first[block + 1]
              ? Wiring.NONE
              : feederOf[block];
    }
    Grouping byFeeder = new Grouping(blocks.radial.feederIds.size(), feederOf);
    List<int[]> small =
        IntStream.range(0, blocks.radial.feederIds.size())
            .mapToObj(
                f -> Arrays.copyOfRange(byFeeder.members, byFeeder.first[f], byFeeder.first[f + 1]))
            .filter(members -> members.length > 0 && members.length <= MAX_BLOCKS)
            .toList();
    if (small.size() > MAX_FEEDERS) {
      return List.of();
    }
    Responses responses =
        network.responsesIn(small.stream().flatMapToInt(Arrays::stream).toArray());
    List<BlockMatrix> matrices = new ArrayList<>();
    int firstResponse = 0;
    for (int[] members : small) {
      matrices.add(matrix(blocks, members, responses, firstResponse));
      firstResponse += members.length;
    }
    matrices.sort(Comparator.comparing(BlockMatrix::feeder, NaturalOrder.IDS));
    return List.copyOf(matrices);
  }

  private static BlockMatrix matrix(
      Blocks blocks, int[] members, Responses responses, int firstResponse) {
    List<String> adjacency = new ArrayList<>();
    List<String> reachability = new ArrayList<>();
    List<String> classification = new ArrayList<>();
    for (int i = 0; i < members.length; i++) {
      int row = members[i];
      int outcome = responses.firstOutcome(firstResponse + i);
      adjacency.add(letters(members, column -> blocks.parent[column] == row ? "1" : "0"));
      reachability.add(
          letters(members, column -> column >= row && column < blocks.end[row] ? "1" : "0"));
      classification.add(letters(members, column -> classify(responses, outcome, column)));
    }
    return new BlockMatrix(
        blocks.radial.feederIds.get(blocks.feeder[members[0]]),
        Arrays.stream(members).mapToObj(blocks::id).toList(),
        adjacency,
        reachability,
        classification);
  }

  private static String letters(int[] members, IntFunction<String> letter) {
    return Arrays.stream(members).mapToObj(letter).collect(Collectors.joining());
  }

  private static String classify(Responses responses, int outcome, int block) {
    for (int group = responses.firstGroup(outcome);
        group < responses.firstGroup(outcome + 1);
        group++) {
      if (block >= responses.from(group) && block < responses.to(group)) {
        return switch (responses.step(group)) {
          case RECLOSING -> "N";
          case ISOLATION, BACKFEED -> "R";
          case TRANSFER -> "T";
          case REPAIR -> "I";
        };
      }
    }
    return "N";
  }
}
