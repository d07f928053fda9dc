package io.gridrisk.formats.internal.confnod;

import io.gridrisk.engine.internal.Listing;
import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What ConfNod's format made the writer change, gathered into one warning of each sort. */
final class Losses {
  private static final int EXAMPLES = 6;

  private final Map<Sort, Set<String>> changes = new EnumMap<>(Sort.class);
  private final Origin origin;
  private final Findings findings;

  enum Sort {
    ROUNDING("Numbers were rounded to fit ConfNod's columns", "Indices will differ a little."),
    RENUMBERING(
        "Elements were numbered, in order of id",
        "An element with no name has its old id as its name."),
    NAMES("Names were shortened or lost their accents", "The indices are not affected."),
    GRID_DATA(
        "Grid data that ConfNod needs or cannot hold was changed",
        "The nodal indices are not affected; mend it before a grid study."),
    UNUSED("Failure models that no element uses were left out", "The indices are not affected.");

    private final String cause;
    private final String remedy;

    Sort(String cause, String remedy) {
      this.cause = cause;
      this.remedy = remedy;
    }
  }

  Losses(Origin origin, Findings findings) {
    this.origin = origin;
    this.findings = findings;
  }

  void add(Sort sort, String change) {
    changes.computeIfAbsent(sort, key -> new LinkedHashSet<>()).add(change);
  }

  void refuse(String cause) {
    findings.error(origin, cause, "Change that, or write JSON, a workbook or CSV files instead.");
  }

  void report() {
    changes.forEach(
        (sort, all) ->
            findings.warning(
                origin,
                sort.cause + ": " + Listing.firstPhrases(EXAMPLES, all) + ".",
                sort.remedy));
  }
}
