import assert from "node:assert/strict";
import { test } from "node:test";
import {
  figure,
  parseNumber,
  percent,
  range,
} from "../../main/resources/META-INF/resources/dashboard/format.js";

test("shows four digits, and tells zero from no figure", () => {
  assert.equal(figure(8.13999e-8), "8.140e-8");
  assert.equal(figure(3.4591), "3.459");
  assert.equal(figure(0), "0");
  assert.equal(figure(null), "–");
});

test("does not round a near certainty to a certainty", () => {
  assert.equal(figure(1 - 8.14e-8, 1), "0.9999999186");
  assert.equal(figure(8759.97, 8760), "8,759.9700");
});

test("rounds bounds outwards", () => {
  assert.equal(range({ lower: 1.23459, upper: 1.23461 }), "1.234 to 1.235");
  assert.equal(range({ lower: 1.99999, upper: 2.00001 }), "1.999 to 2.001");
  assert.equal(range({ lower: 2, upper: null }), "at least 2.000");
});

test("tells a small share from none", () => {
  assert.deepEqual([0, 1e-5, 0.0514].map(percent), ["0.0%", "< 0.1%", "5.1%"]);
});

test("reads either decimal mark, but never guesses at a thousands mark", () => {
  const entries = ["1,5", " 1.5 ", "0.500", "2e-3", "1,500", "1.500", "1.234,5", "1 h", "1e999"];
  const read = (tag) => entries.map((entry) => parseNumber(entry, tag) ?? "?").join(" ");
  assert.equal(read("en"), "1.5 1.5 0.5 0.002 ? 1.5 ? ? ?");
  assert.equal(read("pt-BR"), "1.5 1.5 0.5 0.002 1.5 ? ? ? ?");
});
