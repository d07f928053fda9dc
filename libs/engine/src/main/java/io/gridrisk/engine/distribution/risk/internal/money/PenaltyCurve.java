package io.gridrisk.engine.distribution.risk.internal.money;

import io.gridrisk.engine.distribution.risk.Payment.Point;
import java.util.List;

/**
 * An amount against a set's yearly index. It is continuous, straight between its corners, level
 * before the first, and never falls.
 *
 * @param threshold the index above which something is paid
 */
public record PenaltyCurve(Rule rule, double threshold, List<Point> corners) {

  /**
   * The collective penalty of the CEMAR paper, section 4. An excess of SAIFI, too, is turned into
   * hours by the SAIDI limit.
   *
   * @param perHour the set's share of an hour's revenue, times k1 to k4
   */
  static PenaltyCurve collective(Rule rule, double limit, double saidiLimitHours, double perHour) {
    return new PenaltyCurve(
        rule, limit, List.of(new Point(limit, 0, saidiLimitHours / limit * perHour)));
  }

  /** One side of the reward and penalty curve, in money. The slope and the cap are not negative. */
  record Zone(double thresholdHours, double perHour, double cap) {}

  /** Louseiro (2021), below equation 6. */
  static PenaltyCurve rewardAndPenalty(Zone reward, Zone penalty) {
    return new PenaltyCurve(
        Rule.REWARD_PENALTY,
        penalty.thresholdHours,
        List.of(
            new Point(
                reward.thresholdHours - reward.cap / reward.perHour,
                0 - reward.cap,
                reward.perHour),
            new Point(reward.thresholdHours, 0, 0),
            new Point(penalty.thresholdHours, 0, penalty.perHour),
            new Point(penalty.thresholdHours + penalty.cap / penalty.perHour, penalty.cap, 0)));
  }

  /** Whether the index is SAIFI; otherwise it is SAIDI in hours. */
  public boolean isOfSaifi() {
    return rule == Rule.SAIFI_PENALTY;
  }

  /** What a year with this index costs. */
  public double amount(double index) {
    for (int i = corners.size() - 1; i >= 0; i--) {
      Point corner = corners.get(i);
      if (index >= corner.index()) {
        return corner.amount() + (index - corner.index()) * corner.slope();
      }
    }
    return corners.get(0).amount();
  }
}
