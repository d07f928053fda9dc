package io.gridrisk.optimization.protection;

import io.gridrisk.engine.distribution.Device;
import io.gridrisk.engine.distribution.protection.internal.audit.Criteria;
import io.gridrisk.engine.distribution.protection.internal.curves.RelayCurve;
import io.gridrisk.optimization.protection.internal.solver.Kind;
import io.gridrisk.optimization.protection.internal.solver.Layout;
import io.gridrisk.optimization.protection.internal.solver.LayoutProblem;
import io.gridrisk.optimization.protection.internal.solver.LayoutSolver;
import io.gridrisk.optimization.protection.internal.solver.NoLayoutException;
import io.gridrisk.optimization.protection.internal.solver.Saving;
import io.gridrisk.optimization.protection.internal.solver.SavingProblem;
import io.gridrisk.optimization.protection.internal.solver.SavingRules;
import io.gridrisk.optimization.protection.internal.solver.SavingSolver;
import io.gridrisk.optimization.protection.internal.solver.Selectivity;
import io.gridrisk.optimization.protection.internal.solver.Span;
import io.gridrisk.optimization.protection.internal.solver.Stock;
import io.gridrisk.optimization.protection.internal.solver.Transfer;
import io.gridrisk.optimization.protection.internal.solver.Unit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs both programmes for one case, and writes their answers as rows of the model. */
final class Planner {
  private final ProtectionSetup setup;
  private final Conditions conditions;
  private final ProtectionOptions options;
  private final List<Place> places;

  /** The devices by place, with their settings, and what the two programmes said of them. */
  record Plan(SortedMap<Integer, Device> devices, Layout layout, Saving saving) {}

  Planner(ProtectionSetup setup, Conditions conditions) {
    this.setup = setup;
    this.conditions = conditions;
    options = setup.options;
    places = setup.feeders.places;
  }

  /**
   * Before the zones are known, a relay keeps its reach over all below it. Afterwards its pickups
   * go back up to what its own zone allows, if the layout can still be graded.
   */
  Plan plan(double budget) throws NoLayoutException {
    double share = options.criteria().sensitivityShare();
    SiteRatings wide = setup.ratings.keepingReach(conditions, share, (relay, fault) -> true);
    List<Span> spans = setup.siting.spans(conditions, wide);
    Layout layout = layout(spans, wide, budget);
    int[] nearest = setup.feeders.nearestProtection(layout.devices());
    SiteRatings narrow =
        setup.ratings.keepingReach(conditions, share, (relay, fault) -> nearest[fault] == relay);
    try {
      Layout graded = layout(built(spans, layout), narrow, Double.POSITIVE_INFINITY);
      return withFastDials(spans, layout, graded, narrow);
    } catch (NoLayoutException ungradable) {
      return withFastDials(spans, layout, layout, wide);
    }
  }

  private Layout layout(List<Span> spans, SiteRatings ratings, double budget)
      throws NoLayoutException {
    Criteria criteria = options.criteria();
    Selectivity selectivity =
        new Selectivity(
            new SiteCurves(setup.feeders, conditions, ratings, criteria).slow(),
            criteria.recloserMarginSeconds(),
            criteria.fuseMarginSeconds(),
            criteria.meltingShare(),
            options.dialStep());
    return LayoutSolver.solve(
        new LayoutProblem(
            spans, transfers(), stocks(), budget, options.selectivity() ? selectivity : null),
        options.effort());
  }

  /** With a layout's devices fixed, and no room for others. */
  private static List<Span> built(List<Span> spans, Layout layout) {
    List<Span> built = new ArrayList<>();
    for (Span span : spans) {
      Kind kind = span.parent() == Span.SOURCE ? null : layout.devices().get(built.size());
      built.add(
          new Span(
              span.id(),
              span.parent(),
              span.customers(),
              span.permanentFaultsPerYear(),
              span.temporaryFaultsPerYear(),
              span.repairHours(),
              span.switchingHours(),
              span.transferHours(),
              Set.of(),
              kind,
              kind != null));
    }
    return built;
  }

  private Plan withFastDials(List<Span> spans, Layout layout, Layout graded, SiteRatings ratings) {
    Criteria criteria = options.criteria();
    SiteCurves curves = new SiteCurves(setup.feeders, conditions, ratings, criteria);
    SavingRules rules =
        new SavingRules(
            criteria.phaseShare(),
            RelayCurve.FAST_SECONDS_PER_DIAL,
            criteria.heatingFactor(),
            criteria.fastMarginSeconds(),
            criteria.leastFastDial(),
            criteria.mostDial(),
            options.dialStep(),
            options.saifiWeight(),
            options.maifiWeight(),
            criteria.ownZoneOnly());
    Saving saving =
        SavingSolver.solve(
            new SavingProblem(spans, layout.devices(), curves.fast(), rules), options.effort());
    return new Plan(rows(graded, saving, ratings), layout, saving);
  }

  private List<Transfer> transfers() {
    return IntStream.range(0, places.size())
        .boxed()
        .flatMap(at -> conditions.supplies(at).stream().map(splits -> new Transfer(at, splits)))
        .toList();
  }

  private Map<Kind, Stock> stocks() {
    Map<Kind, Stock> stocks = new EnumMap<>(Kind.class);
    options
        .prices()
        .forEach(
            (kind, price) ->
                stocks.put(
                    kind, Stock.priced(price.purchase(), price.relocation(), price.operation())));
    return stocks;
  }

  private SortedMap<Integer, Device> rows(Layout layout, Saving saving, SiteRatings ratings) {
    Set<String> ids = new HashSet<>();
    setup.feeders.model.devices().forEach(device -> ids.add(device.id()));
    SortedMap<Integer, Device> rows = new TreeMap<>();
    layout
        .devices()
        .forEach(
            (at, kind) -> {
              Device row = ratings.rated(row(places.get(at), kind, ids), at);
              boolean recloses = row.type() == Device.Type.RECLOSER;
              if (kind == Kind.RECLOSER) {
                row =
                    row.withDials(
                        dial(layout.slowDials(), Unit.PHASE, at),
                        dial(layout.slowDials(), Unit.GROUND, at),
                        recloses ? fastDial(saving, Unit.PHASE, at) : null,
                        recloses ? fastDial(saving, Unit.GROUND, at) : null);
              }
              rows.put(at, row);
            });
    return rows;
  }

  private static Device row(Place place, Kind kind, Set<String> ids) {
    Device existing = place.existing();
    if (existing != null && Place.kind(existing) == kind) {
      return existing;
    }
    String stem = kind.name().charAt(0) + place.id();
    String id = stem;
    for (int copy = 2; !ids.add(id); copy++) {
      id = stem + "-" + copy;
    }
    return Device.of(id, Place.type(kind), place.section(), place.node());
  }

  private static Double fastDial(Saving saving, Unit unit, int at) {
    return Objects.requireNonNullElse(dial(saving.fastDials(), unit, at), 0.0);
  }

  private static @Nullable Double dial(
      Map<Unit, SortedMap<Integer, Double>> dials, Unit unit, int at) {
    SortedMap<Integer, Double> ofUnit = dials.get(unit);
    return ofUnit == null ? null : ofUnit.get(at);
  }
}
