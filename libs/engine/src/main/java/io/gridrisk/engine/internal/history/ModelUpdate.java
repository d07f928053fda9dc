package io.gridrisk.engine.internal.history;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.distribution.CustomerSet;
import io.gridrisk.engine.distribution.Distribution;
import io.gridrisk.engine.distribution.Feeder;
import io.gridrisk.engine.distribution.Load;
import io.gridrisk.engine.distribution.Remark;
import io.gridrisk.engine.distribution.Section;
import io.gridrisk.engine.distribution.internal.Inspection;
import io.gridrisk.engine.distribution.internal.Radial;
import io.gridrisk.engine.distribution.internal.Wiring;
import io.gridrisk.engine.internal.NaturalOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the yearly means of records into a model, for calibration. */
final class ModelUpdate {
  private static final String REMARK = "history";
  private static final String NOT_IN_MODEL = "not in the model";

  private final Distribution model;
  private final Ledger ledger;
  private final Summary summary;
  private final Radial radial;
  private final Map<String, Long> setCustomers = new TreeMap<>(NaturalOrder.IDS);
  private final Map<String, Long> feederCustomers = new TreeMap<>(NaturalOrder.IDS);
  private final List<History.Mean> means = new ArrayList<>();
  private final List<History.Unmatched> unmatched = new ArrayList<>();

  ModelUpdate(Distribution model, Ledger ledger, Summary summary) {
    if (ledger.utilities.size() > 1) {
      throw Doubts.severalUtilities(ledger, "their ids could be mistaken for the model's");
    }
    this.model = model;
    this.ledger = ledger;
    this.summary = summary;
    Inspection inspection = Inspection.of(model);
    Radial numbered = inspection.radial();
    if (numbered == null) {
      throw new InvalidInputException(inspection.problems());
    }
    radial = numbered;
    for (int row = 0; row < model.loads().size(); row++) {
      Load load = model.loads().get(row);
      int vertex = radial.vertexOfLoad(row);
      if (vertex != Wiring.NONE) {
        long customers = load.customers();
        feederCustomers.merge(radial.feederIds.get(radial.feederAt[vertex]), customers, Long::sum);
        if (load.set() != null) {
          setCustomers.merge(load.set(), customers, Long::sum);
        }
      }
    }
  }

  History.Written written() {
    return new History.Written(model.id(), List.copyOf(means), List.copyOf(unmatched));
  }

  Distribution apply() {
    if (summary.isWhole()) {
      summary.sets.get(0).fallbackCustomers =
          feederCustomers.values().stream().mapToLong(Long::longValue).sum();
    }
    Distribution updated = model.withSets(sets()).withFeeders(feeders()).withSections(sections());
    if (means.isEmpty()) {
      throw new InvalidInputException(
          "No set, feeder, section or device of the records is in the model %s. The records have: %s."
              .formatted(model.id(), Warnings.list(passedOver(false))),
          "The model has: %s. Use the same ids in both, or name their columns with --column."
              .formatted(Warnings.list(passedOver(true))));
    }
    warn();
    History.Period period = summary.period();
    List<Remark> remarks = new ArrayList<>(model.remarks());
    remarks.removeIf(remark -> remark.id().equals(REMARK));
    remarks.add(
        new Remark(
            REMARK,
            "The recorded figures are yearly means of the interruptions from %s to %s."
                .formatted(period.from(), period.to())));
    return updated.withRemarks(remarks);
  }

  private List<String> passedOver(boolean ofModel) {
    return unmatched.stream()
        .filter(each -> each.cause().startsWith("in the model") == ofModel)
        .map(each -> each.kind() + " " + each.id())
        .toList();
  }

  private void warn() {
    Warnings warnings = summary.warnings;
    warnings.about(passedOver(false), "These ids of the records were not written: %s.");
    warnings.about(passedOver(true), "These of the model were left as they were: %s.");
    if (summary.months.size() % 12 != 0) {
      warnings.add(
          "The period is not whole years, so its seasons weigh unevenly in the yearly means."
              + " If the records cover months that had no interruption, give --from and --to.");
    }
    if (ledger.countedWithoutFeeder > 0 && !summary.feeders.isEmpty()) {
      warnings.add(
          "No feeder is named in %s that counted, so the feeders' means lack them."
              .formatted(Warnings.rows(ledger.countedWithoutFeeder)));
    }
    if (ledger.countedPlanned > 0) {
      warnings.add(
          ("The means include planned interruptions (%s), as DEC and FEC do. To calibrate to"
                  + " faults alone, give --exclude planned.")
              .formatted(Warnings.rows(ledger.countedPlanned)));
    }
  }

  private List<CustomerSet> sets() {
    Names names = new Names();
    setCustomers.keySet().forEach(id -> names.add(id, null));
    Map<String, CustomerSet> rows = new LinkedHashMap<>();
    for (CustomerSet set : model.sets()) {
      rows.put(set.id(), set);
      names.add(set.id(), set.name());
    }
    for (History.Mean mean :
        match("set", summary.isWhole() ? List.of() : summary.sets, names, setCustomers)) {
      CustomerSet old =
          rows.getOrDefault(mean.id(), new CustomerSet(mean.id(), null, null, null, null, null));
      rows.put(
          old.id(),
          new CustomerSet(
              old.id(),
              old.name(),
              mean.recordedSaifi(),
              mean.recordedSaidiHours(),
              old.saifiLimit(),
              old.saidiLimitHours()));
    }
    return List.copyOf(rows.values());
  }

  private List<Feeder> feeders() {
    Names names = new Names();
    feederCustomers.keySet().forEach(id -> names.add(id, null));
    Map<String, Feeder> rows = new LinkedHashMap<>();
    for (Feeder feeder : model.feeders()) {
      rows.put(feeder.id(), feeder);
      names.add(feeder.id(), feeder.name());
    }
    for (History.Mean mean : match("feeder", summary.feeders, names, feederCustomers)) {
      Feeder old = rows.getOrDefault(mean.id(), Feeder.of(mean.id()));
      rows.put(
          old.id(),
          new Feeder(
              old.id(),
              old.name(),
              old.switchingHours(),
              old.locationHours(),
              mean.recordedSaifi(),
              mean.recordedSaidiHours(),
              old.saifiLimit(),
              old.saidiLimitHours()));
    }
    return List.copyOf(rows.values());
  }

  private List<History.Mean> match(
      String kind, List<Series> recorded, Names names, Map<String, Long> customers) {
    Map<String, List<Series>> byId = new TreeMap<>(NaturalOrder.IDS);
    for (Series series : recorded) {
      String id = names.find(series.key.id());
      if (id == null) {
        unmatched.add(new History.Unmatched(kind, series.label(), NOT_IN_MODEL));
      } else {
        byId.computeIfAbsent(id, key -> new ArrayList<>()).add(series);
      }
    }
    List<History.Mean> found = new ArrayList<>();
    byId.forEach(
        (id, candidates) -> {
          if (candidates.size() > 1) {
            String all = candidates.stream().map(Series::label).collect(Collectors.joining(", "));
            unmatched.add(
                new History.Unmatched(kind, id, "could be any of " + all + "; choose with --only"));
            return;
          }
          Series series = candidates.get(0);
          series.fallbackCustomers = customers.getOrDefault(id, 0L);
          List<Integer> life = series.life(summary.months);
          Series.Sum sum = series.sum(life);
          if (sum.saifi() == null || sum.saidiHours() == null) {
            unmatched.add(new History.Unmatched(kind, id, "has no customers in the period"));
            return;
          }
          double years = life.size() / 12.0;
          found.add(
              new History.Mean(
                  kind + "s",
                  id,
                  life.size(),
                  sum.saifi() / years,
                  sum.saidiHours() / years,
                  null));
        });
    for (String id : customers.keySet()) {
      if (!byId.containsKey(id)) {
        unmatched.add(new History.Unmatched(kind, id, "in the model, and in no row"));
      }
    }
    means.addAll(found);
    return found;
  }

  private List<Section> sections() {
    if (ledger.faultsByMonth.isEmpty()) {
      return model.sections();
    }
    Map<String, Integer> faults = faultsBySection();
    int months = summary.months.size();
    List<Section> sections = new ArrayList<>();
    for (Section section : model.sections()) {
      Integer count = faults.get(section.id());
      if (count != null) {
        double perYear = count * 12.0 / months;
        means.add(new History.Mean("sections", section.id(), months, null, null, perYear));
        sections.add(section.withLocatedFaults(perYear));
        continue;
      }
      if (Objects.requireNonNullElse(section.locatedFaultsPerYear(), 0.0) > 0) {
        unmatched.add(
            new History.Unmatched(
                "section", section.id(), "in the model with located faults, and in no row"));
      }
      sections.add(section);
    }
    return sections;
  }

  private Map<String, Integer> faultsBySection() {
    Names sections = new Names();
    model.sections().forEach(section -> sections.add(section.id(), null));
    Names devices = new Names();
    model.devices().forEach(device -> devices.add(device.id(), null));
    Zones zones = new Zones(radial);
    Set<Integer> period = new HashSet<>(summary.months);
    Map<String, Integer> faults = new HashMap<>();
    List<Ledger.Location> locations = new ArrayList<>(ledger.faultsByMonth.keySet());
    locations.sort(
        Comparator.comparing(Ledger.Location::kind)
            .thenComparing(Ledger.Location::id, NaturalOrder.IDS));
    for (Ledger.Location location : locations) {
      boolean isSection = location.kind().equals("section");
      String id = (isSection ? sections : devices).find(location.id());
      String section = id == null || isSection ? id : zones.sectionBelow(id);
      if (section == null) {
        unmatched.add(
            new History.Unmatched(
                location.kind(),
                location.id(),
                id == null ? NOT_IN_MODEL : "feeds no section of its own"));
        continue;
      }
      Objects.requireNonNull(ledger.faultsByMonth.get(location))
          .forEach(
              (month, count) -> {
                if (period.contains(month)) {
                  faults.merge(section, count, Integer::sum);
                }
              });
    }
    return faults;
  }
}
