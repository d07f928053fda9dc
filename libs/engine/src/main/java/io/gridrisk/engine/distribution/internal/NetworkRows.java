package io.gridrisk.engine.distribution.internal;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.distribution.Conductor;
import io.gridrisk.engine.distribution.Defaults;
import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.Source;
import io.gridrisk.engine.internal.Division;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of some of a network, while they are being gathered. */
final class NetworkRows {
  final List<Source> sources = new ArrayList<>();
  final List<Section> sections = new ArrayList<>();
  final List<Device> devices = new ArrayList<>();
  final List<Load> loads = new ArrayList<>();

  /** One network of a part's pieces, of which the first has the defaults. */
  static Distribution join(Division.Part part) {
    NetworkRows rows = new NetworkRows();
    Set<Conductor> conductors = new LinkedHashSet<>();
    Set<Feeder> feeders = new LinkedHashSet<>();
    for (Model model : part.pieces()) {
      Distribution piece = (Distribution) model;
      rows.add(piece);
      conductors.addAll(piece.conductors());
      feeders.addAll(piece.feeders());
    }
    rows.sources.replaceAll(
        source -> part.own().contains(source.id()) ? source : neverFailing(source));
    Distribution header = (Distribution) part.pieces().get(0);
    return rows.piece(header.defaults(), List.copyOf(conductors), List.copyOf(feeders))
        .withDamageCosts(header.damageCosts());
  }

  static Source neverFailing(Source source) {
    return new Source(
        source.id(),
        source.node(),
        null,
        null,
        null,
        null,
        null,
        source.nominalKv(),
        source.voltagePu(),
        source.capacityKva());
  }

  void add(Distribution piece) {
    sources.addAll(piece.sources());
    sections.addAll(piece.sections());
    devices.addAll(piece.devices());
    loads.addAll(piece.loads());
  }

  /** Makes a piece's content independent of the order of the edits that led to it. */
  NetworkRows sorted() {
    sections.sort(Comparator.comparing(Section::id));
    devices.sort(Comparator.comparing(Device::id));
    loads.sort(Comparator.comparing(Load::id));
    return this;
  }

  Distribution piece(
      @Nullable Defaults defaults, List<Conductor> conductors, List<Feeder> feeders) {
    return new Distribution(
        "piece",
        null,
        null,
        defaults,
        sources,
        sections,
        devices,
        loads,
        conductors,
        List.of(),
        List.of(),
        feeders,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }
}
