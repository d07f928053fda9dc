package io.gridrisk.cli.internal.distribution;

import io.gridrisk.cli.internal.report.LogPlot;
import io.gridrisk.cli.internal.report.LogPlot.Line;
import io.gridrisk.cli.internal.report.LogPlot.Mark;
import io.gridrisk.cli.internal.report.Pen;
import io.gridrisk.cli.internal.report.Plot.Point;
import io.gridrisk.engine.distribution.protection.FaultType;
import io.gridrisk.engine.distribution.protection.Margin;
import io.gridrisk.engine.distribution.protection.Margin.Rule;
import io.gridrisk.engine.distribution.protection.TimeCurrentCurve;
import io.gridrisk.engine.distribution.protection.TimeCurrentCurve.Part;
import io.gridrisk.optimization.protection.ProtectionResult.Case;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Time-current charts of a layout, each of one device under all those above it. */
final class TimeCurrentPlots {
  private static final int MAX_DEVICES = 10;

  private final Case layout;

  private TimeCurrentPlots(Case layout) {
    this.layout = layout;
  }

  /** The note says which case it is. */
  static List<LogPlot> of(Case layout, String note) {
    TimeCurrentPlots plots = new TimeCurrentPlots(layout);
    List<String> devices = plots.worthDrawing();
    String cut =
        devices.size() > MAX_DEVICES
            ? " Only %d devices are drawn here; the dashboard draws any.".formatted(MAX_DEVICES)
            : "";
    return devices.stream()
        .limit(MAX_DEVICES)
        .flatMap(id -> Stream.of(FaultType.values()).map(type -> plots.plot(id, type, note + cut)))
        .filter(plot -> !plot.lines().isEmpty())
        .toList();
  }

  /** Those with a violation, then every relay, then the fuse that comes closest to each relay. */
  private List<String> worthDrawing() {
    Set<@Nullable String> ids = new LinkedHashSet<>();
    Stream.concat(layout.newViolations().stream(), layout.violations().stream())
        .filter(margin -> margin.currentA() != null)
        .forEach(margin -> ids.add(margin.device()));
    layout.lostSavings().forEach(lost -> ids.add(lost.fuse()));
    layout.curves().stream()
        .filter(curve -> curve.part() == Part.SLOW)
        .forEach(curve -> ids.add(curve.device()));
    Set<@Nullable String> relays = new HashSet<>();
    layout.margins().stream()
        .filter(margin -> margin.rule() == Rule.RECLOSER_OVER_FUSE && margin.actual() != null)
        .sorted(Comparator.comparingDouble(margin -> Objects.requireNonNull(margin.actual())))
        .forEachOrdered(
            margin -> {
              if (relays.add(margin.upstream())) {
                ids.add(margin.device());
              }
            });
    return ids.stream().filter(Objects::nonNull).toList();
  }

  private LogPlot plot(String id, FaultType type, String note) {
    List<String> chain = chain(id);
    List<Line> lines =
        layout.curves().stream()
            .filter(curve -> chain.contains(curve.device()))
            .filter(curve -> curve.faultType() == null || curve.faultType() == type)
            .sorted(Comparator.comparingInt(curve -> chain.indexOf(curve.device())))
            .map(curve -> line(curve, chain.indexOf(curve.device())))
            .toList();
    String title = name(id) + " in " + type.name().toLowerCase(Locale.ROOT) + " faults";
    return new LogPlot(title, note, "Current, A", "Time, s", lines, marks(id, type));
  }

  /** A relay with no dials has no curve to name the next device, but the margins pass over it. */
  private List<String> chain(String id) {
    List<String> chain = new ArrayList<>(List.of(id));
    for (int i = 0; i < chain.size(); i++) {
      String lower = chain.get(i);
      Stream.concat(
              layout.curves().stream()
                  .filter(curve -> lower.equals(curve.device()))
                  .map(TimeCurrentCurve::upstream),
              layout.margins().stream()
                  .filter(margin -> lower.equals(margin.device()))
                  .map(Margin::upstream))
          .forEachOrdered(
              upper -> {
                if (upper != null && !chain.contains(upper)) {
                  chain.add(upper);
                }
              });
    }
    return chain;
  }

  private Line line(TimeCurrentCurve curve, int hue) {
    List<Point> points =
        IntStream.range(0, curve.seconds().size())
            .mapToObj(i -> new Point("", curve.currentsA().get(i), curve.seconds().get(i)))
            .toList();
    String name = name(curve.device());
    return switch (curve.part()) {
      case SLOW -> new Line(name + " slow", new Pen(hue, false), points);
      case FAST -> new Line(name + " fast", new Pen(hue, true), points);
      case MELTING -> new Line(name + " melts", new Pen(hue, true), points);
      case CLEARING -> new Line(name + " clears", new Pen(hue, false), points);
      case BUS_BACKUP -> new Line("Bus backup", new Pen(Pen.GREY, false), points);
      case CONDUCTOR_DAMAGE -> new Line("Conductor damage", new Pen(Pen.GREY, true), points);
    };
  }

  /** Sensitivity is marked in the least fault alone. */
  private List<Mark> marks(String id, FaultType type) {
    List<Margin> own =
        layout.margins().stream()
            .filter(margin -> id.equals(margin.device()) && margin.faultType() == type)
            .filter(margin -> currentA(margin) > 0)
            .toList();
    return Stream.concat(
            own.stream().filter(margin -> margin.rule() != Rule.SENSITIVITY),
            own.stream()
                .filter(margin -> margin.rule() == Rule.SENSITIVITY)
                .min(Comparator.comparingDouble(TimeCurrentPlots::currentA))
                .stream())
        .map(TimeCurrentPlots::mark)
        .toList();
  }

  private static Mark mark(Margin margin) {
    return new Mark(
        (margin.met() ? "" : "Violated. ") + margin.message(),
        !margin.met(),
        currentA(margin),
        Stream.concat(
                point(margin.currentA(), margin.seconds()),
                point(margin.upstreamCurrentA(), margin.upstreamSeconds()))
            .toList());
  }

  private static Stream<Point> point(@Nullable Double currentA, @Nullable Double seconds) {
    return currentA == null || seconds == null || seconds <= 0
        ? Stream.empty()
        : Stream.of(new Point("", currentA, seconds));
  }

  private static double currentA(Margin margin) {
    return Objects.requireNonNullElse(margin.currentA(), 0.0);
  }

  private String name(String id) {
    return layout.devices().stream()
        .filter(device -> device.id().equals(id) && device.ratingA() != null)
        .map(fuse -> String.format(Locale.ROOT, "%s (%.0fK)", id, fuse.ratingA()))
        .findFirst()
        .orElse(id);
  }
}
