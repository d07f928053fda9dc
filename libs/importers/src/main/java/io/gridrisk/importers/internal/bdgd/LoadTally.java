package io.gridrisk.importers.internal.bdgd;

import static io.gridrisk.engine.internal.Units.HOURS_PER_YEAR;

import io.gridrisk.engine.distribution.Load;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The sums over one load's customers. */
final class LoadTally {
  final String id;
  Joint joint;
  int customers;

  private final String ownSet;
  private final Map<String, Double> kwhBySector = new TreeMap<>();
  private final Map<String, Double> customersBySet = new TreeMap<>();
  private final DoubleSummaryStatistics fic = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics dicHours = new DoubleSummaryStatistics();
  private double kwh;
  private double peakKw;
  private int ruralCustomers;
  private boolean mediumVoltage;

  /** All that is taken from a customer's row. A figure that is absent is NaN. */
  record Customer(
      String sector,
      String set,
      double kwh,
      double peakKw,
      double fic,
      double dicHours,
      boolean mediumVoltage,
      boolean rural) {}

  LoadTally(String id, Joint joint, String ownSet) {
    this.id = id;
    this.joint = joint;
    this.ownSet = ownSet;
  }

  void add(Customer customer) {
    double energy = customer.kwh > 0 ? customer.kwh : 0;
    customers++;
    ruralCustomers += customer.rural ? 1 : 0;
    mediumVoltage |= customer.mediumVoltage;
    kwh += energy;
    peakKw += customer.peakKw;
    if (!customer.sector.isEmpty()) {
      kwhBySector.merge(customer.sector, energy, Double::sum);
    }
    if (!customer.set.isEmpty()) {
      customersBySet.merge(customer.set, 1.0, Double::sum);
    }
    if (!Double.isNaN(customer.fic)) {
      fic.accept(customer.fic);
    }
    if (!Double.isNaN(customer.dicHours)) {
      dicHours.accept(customer.dicHours);
    }
  }

  boolean mixesSets() {
    return customersBySet.size() > 1;
  }

  Load toLoad() {
    double averageKw = ModelBuilder.rounded(kwh / HOURS_PER_YEAR);
    String set = largest(customersBySet);
    return new Load(
        id,
        joint.id,
        customers,
        averageKw,
        peakKw > 0 ? Math.max(averageKw, ModelBuilder.rounded(peakKw)) : null,
        null,
        largest(kwhBySector),
        set != null || ownSet.isEmpty() ? set : ownSet,
        mean(fic),
        mean(dicHours),
        mediumVoltage ? Load.VoltageLevel.MEDIUM : null,
        2 * ruralCustomers > customers ? true : null,
        null,
        null,
        null,
        null);
  }

  private static @Nullable String largest(Map<String, Double> amounts) {
    return amounts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(null);
  }

  private static @Nullable Double mean(DoubleSummaryStatistics values) {
    return values.getCount() == 0 ? null : ModelBuilder.rounded(values.getAverage());
  }
}
