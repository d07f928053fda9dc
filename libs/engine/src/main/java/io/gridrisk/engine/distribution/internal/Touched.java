package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.internal.Division;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The islands that some changes can alter, with those needed to check them. */
final class Touched {
  private final Islands islands;
  private final Set<Island> found = new LinkedHashSet<>();

  Touched(Islands islands, List<Division.Swap> swaps) {
    this.islands = islands;
    for (Division.Swap swap : swaps) {
      if (swap.before() instanceof Section old
          && swap.after() instanceof Section now
          && old.from().equals(now.from())
          && old.to().equals(now.to())) {
        add(islands.ofSection(old.id()));
      } else {
        touch(swap.before());
        touch(swap.after());
      }
    }
    // A node exists only as a section's end, and a lone node's sections are all in other islands.
    List.copyOf(found).stream()
        .filter(island -> island.piece().sections().isEmpty())
        .forEach(island -> found.addAll(islands.openAt(island.nodes.get(0))));
  }

  Set<Island> islands() {
    return found;
  }

  private void touch(@Nullable Object row) {
    if (row instanceof Section section) {
      add(islands.ofSection(section.id()));
      for (String node : List.of(section.from(), section.to())) {
        add(islands.ofNode(node));
        found.addAll(islands.openAt(node));
      }
    } else if (row instanceof Device device) {
      add(islands.ofSection(device.section()));
      add(islands.ofNode(device.node()));
    } else if (row instanceof Load load) {
      add(islands.ofNode(load.node()));
    } else if (row instanceof Source source) {
      add(islands.ofNode(source.node()));
    } else if (row instanceof Conductor conductor) {
      addAll(island -> island.piece().conductors().contains(conductor));
    } else if (row instanceof Feeder feeder) {
      addAll(island -> island.feederNames.contains(feeder.id()));
    }
  }

  private void addAll(Predicate<Island> test) {
    islands.all().stream().filter(test).forEach(found::add);
  }

  private void add(@Nullable Island island) {
    if (island != null) {
      found.add(island);
    }
  }
}
