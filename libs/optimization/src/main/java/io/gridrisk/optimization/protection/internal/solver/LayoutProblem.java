package io.gridrisk.optimization.protection.internal.solver;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stage 1: the layout with the least SAIDI from permanent faults, on feeders that share a budget.
 *
 * @param stocks one for each kind
 * @param budget may be infinite
 * @param selectivity null to ignore it
 */
public record LayoutProblem(
    List<Span> spans,
    List<Transfer> transfers,
    Map<Kind, Stock> stocks,
    double budget,
    @Nullable Selectivity selectivity) {
  Stock stock(Kind kind) {
    return Objects.requireNonNull(stocks.get(kind));
  }
}
