import assert from "node:assert/strict";
import { test } from "node:test";
import {
  fields,
  studies,
} from "../../main/resources/META-INF/resources/dashboard/distribution/risk/fields.js";
import {
  centred,
  curveBetween,
  reach,
  rebinned,
} from "../../main/resources/META-INF/resources/dashboard/distribution/risk/figures.js";
import { text } from "../../main/resources/META-INF/resources/dashboard/distribution/risk/text.js";
import { chance } from "../../main/resources/META-INF/resources/dashboard/format.js";

// Every expected value is by hand.
const histogram = { from: 0, width: 2, probabilities: [0.75, 0.125, 0.0625] };

test("shares a bin evenly among other bins, but leaves the years at zero in the first", () => {
  const spread = { histogram, probabilityOfZero: 0.5 };
  assert.deepEqual(rebinned(spread, [0, 1, 2, 5, 9]), [0.625, 0.125, 0.15625, 0.03125]);
  assert.deepEqual(rebinned(spread, [-1, 0, 4]), [0, 0.875]);
  assert.deepEqual(rebinned(spread, [0, 2, 4, 6]), histogram.probabilities);
});

test("a count's bins stand over its numbers, whichever way the method gave them", () => {
  for (const from of [2, 1.5]) {
    assert.equal(centred({ histogram: { ...histogram, from } }).histogram.from, 1.5);
  }
});

test("ends the axis where the bins hold enough, or where they end", () => {
  assert.equal(reach(histogram, 0.8), 4);
  assert.equal(reach(histogram, 0.999), 6);
});

test("draws a reward and penalty curve through its caps and its dead band", () => {
  const corners = [
    { index: 2, amount: -10, slope: 10 },
    { index: 3, amount: 0, slope: 0 },
    { index: 5, amount: 0, slope: 20 },
    { index: 7, amount: 40, slope: 0 },
  ];
  const drawn = (from, to) =>
    curveBetween(corners, from, to).map(({ index, amount }) => `${index}:${amount}`);
  assert.deepEqual(drawn(0, 9), ["0:-10", "2:-10", "3:0", "5:0", "7:40", "9:40"]);
  assert.deepEqual(drawn(2.5, 6), ["2.5:-5", "3:0", "5:0", "6:20"]);
});

test("overlays the other methods on the same options, unless there are storm days", () => {
  const options = { method: "exact", detail: "full", compensation: "auto", saidiLimitHours: 4 };
  const others = ["simulation", "pearson", "lognormal"].map((method) => ({
    method,
    detail: "system",
    compensation: "none",
    saidiLimitHours: 4,
  }));
  assert.deepEqual(studies({ ...options, overlay: "sets" }), [options, ...others]);
  assert.equal(studies({ ...options, overlay: "loads" })[1].detail, "full");
  assert.deepEqual(studies({ ...options, overlay: "none" }), [options]);
  assert.equal(studies({ ...options, overlay: "sets", stormDaysPerYear: 3 }).length, 1);
});

test("every field has a label", () => {
  assert.deepEqual(fields.map(({ name }) => name).sort(), Object.keys(text.fields).sort());
});

test("a chance is not rounded to a certainty", () => {
  assert.deepEqual([0, 1e-6, 0.25, 0.99999, 1].map(chance), [
    "0.0%",
    "< 0.1%",
    "25.0%",
    "> 99.9%",
    "100.0%",
  ]);
});
