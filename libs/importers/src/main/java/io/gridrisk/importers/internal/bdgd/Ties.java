package io.gridrisk.importers.internal.bdgd;

import static java.util.Objects.requireNonNull;

import io.gridrisk.importers.internal.bdgd.Remarks.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Energises the radial network, and joins by geometry what node ids leave apart. */
final class Ties {
  private final Network network;
  private final Places places;

  private Ties(Network network, Places places) {
    this.network = network;
    this.places = places;
  }

  static void find(Map<Layer, Table> layers, Network network, Places places) {
    network.heads.forEach((feeder, head) -> Network.energise(head, feeder));
    Ties ties = new Ties(network, places);
    ties.closeGaps();
    Set<@Nullable Joint> capacitors = new HashSet<>();
    Table banks = layers.get(Layer.CAPACITORS);
    if (banks != null) {
      banks.read(
          row ->
              Stream.of("PAC", "PAC_1", "PAC_2")
                  .forEach(pac -> capacitors.add(network.find(row.text("CTMT"), row.text(pac)))));
    }
    for (Link link : network.links.stream().filter(link -> link.open).toList()) {
      if (!link.from.isLive()) {
        link.turn();
      }
      if (!link.to.isLive() && !capacitors.contains(link.to)) {
        ties.tie(link);
      }
    }
    network.remove(
        link ->
            link.open && !link.from.isLive() && link.from.links.size() + link.to.links.size() == 2);
  }

  /** An island behind an open switch is dead on purpose, so no gap is closed beside one. */
  private void closeGaps() {
    List<Joint> queue =
        new ArrayList<>(network.joints().stream().filter(joint -> !joint.isLive()).toList());
    for (int i = 0; i < queue.size(); i++) {
      Joint dead = queue.get(i);
      if (dead.isLive() || dead.links.stream().noneMatch(Link::isSpan)) {
        continue;
      }
      List<Joint> near = places.near(dead.point);
      String feeder = dead.links.get(0).feeder;
      Joint live =
          near.stream().filter(joint -> feeder.equals(joint.supply)).findFirst().orElse(null);
      if (live != null
          && near.stream().flatMap(joint -> joint.links.stream()).noneMatch(link -> link.open)) {
        network.link(dead.id + ":gap", feeder, live, dead);
        network.remarks.add(Sort.GAP_CLOSED, live.id + " and " + dead.id);
        Network.energise(dead, feeder).forEach(joint -> queue.addAll(places.near(joint.point)));
      }
    }
  }

  /** Another feeder's node is preferred; one that is wired to the switch's own side is no use. */
  private void tie(Link open) {
    if (open.to.links.stream().filter(link -> link.open).count() > 1 && open.from.isLive()) {
      // Open switches that meet at a dead node are a tie by their ids.
      return;
    }
    List<Joint> near =
        new ArrayList<>(places.near(open.course.length > 0 ? open.course : open.from.point));
    near.removeIf(joint -> !joint.isLive());
    Joint own =
        open.from.isLive()
            ? open.from
            : near.stream()
                .filter(joint -> open.feeder.equals(joint.supply))
                .findFirst()
                .orElse(null);
    if (own == null || !isFree(open.to) || (!open.from.isLive() && !isFree(open.from))) {
      network.remarks.add(Sort.OPEN_TO_NOTHING, open.id);
      return;
    }
    List<Joint> wired = new ArrayList<>(List.of(own));
    near.remove(own);
    for (int i = 0; i < wired.size(); i++) {
      for (Link link : wired.get(i).links) {
        if (!link.open && near.remove(link.other(wired.get(i)))) {
          wired.add(link.other(wired.get(i)));
        }
      }
    }
    Joint far =
        near.stream()
            .filter(joint -> open.from.isLive() || !Objects.equals(joint.supply, own.supply))
            .min(Comparator.comparing(joint -> Objects.equals(joint.supply, own.supply)))
            .orElse(null);
    if (far == null) {
      network.remarks.add(Sort.OPEN_TO_NOTHING, open.id);
      return;
    }
    attach(open, open.from, own);
    attach(open, open.to, far);
    network.remarks.add(
        Sort.TIE_BY_GEOMETRY,
        open.id + " (" + own.supply + " to node " + far.id + " of " + far.supply + ")");
  }

  /** Whether nothing but a stub on the same pole hangs on the dead side of a switch. */
  private boolean isFree(Joint end) {
    List<Joint> near = places.near(end.point);
    return end.links.stream()
        .allMatch(
            link ->
                link.open || (link.other(end).links.size() == 1 && near.contains(link.other(end))));
  }

  private void attach(Link open, Joint end, Joint live) {
    if (end.equals(live)) {
      return;
    }
    if (end.links.size() == 1) {
      open.move(end, live);
    } else {
      String feeder = requireNonNull(live.supply);
      network.link(open.id + ":gap", feeder, live, end);
      Network.energise(end, feeder);
    }
  }
}
