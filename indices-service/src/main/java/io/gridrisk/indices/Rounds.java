package io.gridrisk.indices;

import io.gridrisk.engine.InvalidInputException;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.events.Part;
import io.gridrisk.events.ShardRequested;
import io.gridrisk.events.StudySpec;
import io.gridrisk.events.internal.Faults;
import io.gridrisk.events.internal.http.ProblemException;
import io.gridrisk.events.internal.study.PreparedStudies;
import io.gridrisk.events.internal.study.PreparedStudy;
import io.gridrisk.events.internal.study.StudiesInParts;
import io.gridrisk.formats.StudyJson;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;

/** Plans a study's rounds, and merges after the last. */
@Singleton
final class Rounds {
  private final StudyLedger ledger;
  private final PreparedStudies studies;
  private final StudiesInParts inParts;

  Rounds(StudyLedger ledger, PreparedStudies studies, StudiesInParts inParts) {
    this.ledger = ledger;
    this.studies = studies;
    this.inParts = inParts;
  }

  /** None for a study in parts, which begins with the {@link #end} of an empty round. */
  List<ShardRequested> first(StudySpec spec) {
    return spec.partsSha256() == null ? studies.get(spec).firstRound(spec) : List.of();
  }

  /**
   * Plans or merges. After a crash in here the round's last partial is delivered again, and leads
   * here again.
   */
  void end(StudySpec spec, int shardsDone) {
    Collection<List<Part>> partials = shardsDone == 0 ? List.of() : ledger.partialsOf(spec.id());
    if (partials.size() != shardsDone) {
      return; // The study has ended or moved on meanwhile.
    }
    try {
      take(
          spec,
          shardsDone,
          spec.partsSha256() == null
              ? studies.get(spec).next(spec, partials.stream().map(Part::join))
              : inParts.next(spec, partials.stream().map(Part::join)));
    } catch (InvalidInputException | ProblemException refusal) {
      ledger.refuse(spec.id(), Faults.reason(refusal));
    }
  }

  private void take(StudySpec spec, int shardsDone, PreparedStudy.Step step) {
    StudyResult result = step.result();
    if (result == null || !step.shards().isEmpty()) {
      byte[] soFar = result == null ? null : StudyJson.write(result);
      ledger.continueAfter(shardsDone, spec.id(), step.shards(), soFar, step.convergence());
    } else {
      ledger.finishAfter(
          shardsDone,
          spec.id(),
          spec.partsSha256() == null ? StudyJson.write(result) : null,
          Figures.of(result),
          step.convergence());
    }
  }
}
