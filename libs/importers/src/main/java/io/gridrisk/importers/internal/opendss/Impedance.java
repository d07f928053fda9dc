package io.gridrisk.importers.internal.opendss;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** A series impedance in positive sequence. */
record Impedance(double resistanceOhm, double reactanceOhm) {
  private static final double EARTH_OHM_METRES = 100;

  Impedance times(double factor) {
    return new Impedance(resistanceOhm * factor, reactanceOhm * factor);
  }

  /** The mean self term less the mean mutual term, over the first three rows of a matrix. */
  static double positiveSequence(Argument matrix) {
    List<Argument> cells =
        new Argument(matrix.name(), matrix.text().replace('|', ' '), false).items();
    int rows = (int) matrix.text().chars().filter(c -> c == '|').count() + 1;
    if (rows == 1 || matrix.text().endsWith("|")) {
      while (rows * (rows + 1L) / 2 < cells.size() && rows * (long) rows != cells.size()) {
        rows++;
      }
      rows -= matrix.text().endsWith("|") ? 1 : 0;
    }
    boolean square = cells.size() == rows * (long) rows;
    if (!square && cells.size() != rows * (rows + 1L) / 2) {
      throw new Mistake(
          matrix.shown() + " is neither a square matrix nor its lower triangle.",
          "Write it as [a | b c | d e f], with decimal points.");
    }
    int phases = Math.min(3, rows);
    double sum = 0;
    for (int i = 0; i < phases; i++) {
      for (int j = 0; j <= i; j++) {
        sum += weight(i, j, phases) * cells.get((square ? i * rows : i * (i + 1) / 2) + j).number();
      }
    }
    return sum;
  }

  private static double weight(int row, int column, int phases) {
    return row == column ? 1.0 / phases : -2.0 / (phases * (phases - 1));
  }

  /**
   * One metre of an overhead line, by the modified Carson's equations with the neutrals reduced out
   * (Kersting, Distribution System Modeling and Analysis). Null if a wire or a position is missing.
   */
  static @Nullable Impedance perMetre(
      DssObject layout, Map<Integer, DssObject> wires, double hertz) {
    int size = layout.whole("nconds", 3);
    int phases = Math.min(size, layout.phases());
    Complex[][] z = new Complex[size][size];
    for (int i = 0; i < size; i++) {
      DssObject wire = wires.get(i + 1);
      if (wire == null) {
        return null;
      }
      for (int j = 0; j < size; j++) {
        double metres =
            i == j
                ? meanRadiusMetres(wire)
                : Math.hypot(
                    metres(layout, "x", i) - metres(layout, "x", j),
                    metres(layout, "h", i) - metres(layout, "h", j));
        z[i][j] =
            new Complex(
                Math.PI * Math.PI * hertz * 1e-7 + (i == j ? ohmsPerMetre(wire) : 0),
                4e-7
                    * Math.PI
                    * hertz
                    * Math.log(658.5 * Math.sqrt(EARTH_OHM_METRES / hertz) / metres));
      }
    }
    for (int n = size - 1; n >= phases; n--) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          z[i][j] = z[i][j].subtract(z[i][n].multiply(z[n][j]).divide(z[n][n]));
        }
      }
    }
    Complex sum = Complex.ZERO;
    for (int i = 0; i < Math.min(3, phases); i++) {
      for (int j = 0; j <= i; j++) {
        sum = sum.add(z[i][j].multiply(weight(i, j, Math.min(3, phases))));
      }
    }
    return Double.isFinite(sum.abs()) ? new Impedance(sum.getReal(), sum.getImaginary()) : null;
  }

  private static double metres(DssObject layout, String axis, int index) {
    return layout.number(axis + (index + 1), 0)
        * layout.number("metres" + (index + 1), layout.number("metres", 0.3048));
  }

  private static double ohmsPerMetre(DssObject wire) {
    return wire.number("rac", 1.02 * wire.number("rdc", Double.NaN))
        / wire.number("runits", Double.NaN);
  }

  private static double meanRadiusMetres(DssObject wire) {
    double radiusUnit = wire.number("radunits", wire.number("gmrunits", Double.NaN));
    return wire.has("gmrac")
        ? wire.number("gmrac", 0) * wire.number("gmrunits", radiusUnit)
        : 0.7788 * wire.number("radius", Double.NaN) * radiusUnit;
  }
}
