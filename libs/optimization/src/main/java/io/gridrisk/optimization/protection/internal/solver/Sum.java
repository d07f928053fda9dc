package io.gridrisk.optimization.protection.internal.solver;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;

/** A linear expression. Its terms keep their order, so the solver always sees the same matrix. */
final class Sum {
  record Term(double factor, MPVariable variable) {}

  final List<Term> terms = new ArrayList<>();

  static Sum of(MPVariable variable) {
    return new Sum().plus(1, variable);
  }

  Sum plus(double factor, MPVariable variable) {
    terms.add(new Term(factor, variable));
    return this;
  }

  Sum plus(double factor, Sum other) {
    other.terms.forEach(term -> plus(factor * term.factor(), term.variable()));
    return this;
  }

  boolean isEmpty() {
    return terms.isEmpty();
  }
}
