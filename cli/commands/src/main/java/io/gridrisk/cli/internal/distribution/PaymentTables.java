package io.gridrisk.cli.internal.distribution;

import static io.gridrisk.cli.internal.report.Column.Style.NUMBER;
import static io.gridrisk.cli.internal.report.Column.Style.PROBABILITY;
import static io.gridrisk.cli.internal.report.Column.Style.TEXT;

import io.gridrisk.cli.internal.report.Table;
import io.gridrisk.cli.internal.report.TableOf;
import io.gridrisk.engine.distribution.risk.Payment;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The money of a risk study. */
final class PaymentTables {
  private static final int BRIEF_ROWS = 20;
  private static final int BRIEF_CAUSES = 3;

  private record Ranked(Payment payment, int rank) {
    Payment.Cause cause() {
      return payment.sections().get(rank);
    }

    boolean isBrief() {
      return payment.set() == null && rank < BRIEF_CAUSES;
    }
  }

  private PaymentTables() {}

  static String title(Payment payment) {
    return switch (payment.rule()) {
      case "saifiPenalty" -> "FEC penalty";
      case "saidiPenalty" -> "DEC penalty";
      case "rewardPenalty" -> "Reward and penalty";
      case "compensation" -> "Compensation";
      case "compensationRevision12" -> "Compensation, revision 12";
      default -> payment.rule();
    };
  }

  static Table payments(List<Payment> payments) {
    return new TableOf<>(
            payments.stream()
                .sorted(Comparator.comparing(payment -> payment.set() != null))
                .toList())
        .with("rule", "Rule", TEXT, PaymentTables::title)
        .with("set", "Set", TEXT, Payment::set)
        .with("mean", "Mean", NUMBER, Payment::mean)
        .with("standardError", "Std error", NUMBER, Payment::standardError)
        .with("probability", "Chance of paying", PROBABILITY, Payment::probability)
        .with("percentile95", "95%", NUMBER, Payment::percentile95)
        .with("worst5PercentMean", "Worst 5%", NUMBER, Payment::worst5PercentMean)
        .titled(
            "payments",
            "Money a year",
            "Each rule stands alone. A row with no set is the whole model's, and a reward is negative.",
            BRIEF_ROWS);
  }

  static Table causes(List<Payment> payments) {
    List<Ranked> causes =
        payments.stream()
            .flatMap(
                payment ->
                    IntStream.range(0, payment.sections().size())
                        .mapToObj(rank -> new Ranked(payment, rank)))
            .sorted(Comparator.comparing(ranked -> !ranked.isBrief()))
            .toList();
    return new TableOf<>(causes)
        .with("rule", "Rule", TEXT, ranked -> title(ranked.payment))
        .with("set", "Set", TEXT, ranked -> ranked.payment.set())
        .with("section", "Section or source", TEXT, ranked -> ranked.cause().id())
        .with("mean", "Mean", NUMBER, ranked -> ranked.cause().mean())
        .titled(
            "causes",
            "What causes the payments",
            "Each one's part of what is paid in a year, rewards aside.",
            (int) causes.stream().filter(Ranked::isBrief).count());
  }
}
