package io.gridrisk.engine.distribution.risk.internal.analytic;

/**
 * What one failure adds to an index: the sum of three independent parts, given by their means. Each
 * part is its mean times a random factor that all the failure's loads share.
 */
record Jump(double location, double switching, double repair) {
  double mean() {
    return location + switching + repair;
  }
}
