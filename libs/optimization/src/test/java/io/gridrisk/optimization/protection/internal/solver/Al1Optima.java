package io.gridrisk.optimization.protection.internal.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The 60 first-stage problems on Ferreira's (2013) feeder whose optima another solver proved. */
public final class Al1Optima {
  /** A row of computed_optima.csv. */
  public record Case(String name, LayoutProblem problem, double saidiHours) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** Table 3's prices, today's number, and the column of solutions.csv that lists the sites. */
  private record Given(
      Kind kind, double purchase, double relocation, double operation, int existing, int column) {}

  private static final List<Given> GIVEN =
      List.of(
          new Given(Kind.RECLOSER, 25_000, 1_250, 5_412, 1, 3),
          new Given(Kind.FUSE, 1_500, 300, 1_299, 21, 4),
          new Given(Kind.SWITCH, 2_500, 500, 2_165, 6, 5));

  private final Path folder;

  public Al1Optima(Path folder) {
    this.folder = folder;
  }

  public List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (String[] row : rows("computed_optima.csv")) {
      String[] published =
          rows("solutions.csv").stream()
              .filter(s -> s[0].equals(row[0]) && s[1].equals(row[1]))
              .findFirst()
              .orElseThrow();
      cases.add(
          new Case(
              String.join(" ", row[0], row[1], row[2]),
              problem(row[2], published),
              Double.parseDouble(row[4])));
    }
    return cases;
  }

  private LayoutProblem problem(String type, String[] published) {
    boolean priced = type.startsWith("budget");
    double budget = priced ? Double.parseDouble(published[2]) : Double.POSITIVE_INFINITY;
    Map<Kind, Stock> stocks = new EnumMap<>(Kind.class);
    for (Given given : GIVEN) {
      Kind kind = given.kind();
      int count = sections(published[given.column()]).size() - (kind == Kind.RECLOSER ? 1 : 0);
      stocks.put(
          kind,
          priced
              ? new Stock(
                  given.purchase(), 0, given.operation(), given.existing(), given.existing(), 80)
              : new Stock(0, 0, 0, 0, 0, count));
      budget -= type.equals("budget_all_moved") ? given.existing() * given.relocation() : 0;
    }
    List<Transfer> transfers =
        rows("restoration.csv").stream()
            .filter(row -> row[0].equals(published[0]))
            .map(
                row ->
                    new Transfer(
                        Integer.parseInt(row[1]) - 1,
                        row[2].isEmpty() ? List.of() : List.of(sections(row[2]))))
            .toList();
    return new LayoutProblem(
        spans(published, type.equals("switches_only")), transfers, stocks, budget, null);
  }

  private List<Span> spans(String[] published, boolean protectionStays) {
    List<Span> spans = new ArrayList<>();
    for (String[] row : rows("sections.csv")) {
      double km = Double.parseDouble(row[4]);
      Kind protector =
          sections(published[3]).contains(spans.size())
              ? Kind.RECLOSER
              : sections(published[4]).contains(spans.size()) ? Kind.FUSE : null;
      spans.add(
          new Span(
              row[0],
              Integer.parseInt(row[1]) - 1,
              Double.parseDouble(row[6]),
              0.17 * km,
              0.25 * km,
              3,
              0.75,
              1,
              Set.of(Kind.RECLOSER, row[7].equals("1") ? Kind.SWITCH : Kind.FUSE),
              protectionStays ? protector : null,
              true));
    }
    return spans;
  }

  private static List<Integer> sections(String cell) {
    return Stream.of(cell.split(" ")).map(number -> Integer.parseInt(number) - 1).toList();
  }

  private List<String[]> rows(String file) {
    try {
      return Files.readAllLines(folder.resolve(file)).stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
