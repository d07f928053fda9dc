package io.gridrisk.importers.internal.opendss;

import io.gridrisk.formats.internal.Findings;
import io.gridrisk.formats.internal.Origin;

/** What is wrong with one command. Whoever runs the command knows its file and line. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String problem;
  private final String remedy;

  Mistake(String problem, String remedy) {
    super(problem, null, false, false);
    this.problem = problem;
    this.remedy = remedy;
  }

  void report(Origin origin, Findings findings) {
    findings.error(origin, problem, remedy);
  }
}
