import assert from "node:assert/strict";
import { test } from "node:test";
import { fields } from "../../main/resources/META-INF/resources/dashboard/distribution/protection/fields.js";
import {
  curvesOf,
  marginsOf,
  measured,
  weakest,
} from "../../main/resources/META-INF/resources/dashboard/distribution/protection/margins.js";
import { text } from "../../main/resources/META-INF/resources/dashboard/distribution/protection/text.js";

// Every expected value is by hand.

test("charts a device under all above it, past a relay with no dials, in one type of fault", () => {
  const curves = [
    { device: "head", part: "slow", faultType: "phase" },
    { device: "head", part: "slow", faultType: "ground" },
    { device: "F", upstream: "unset", part: "melting" },
    { device: "other", upstream: "head", part: "melting" },
  ];
  const margins = [{ device: "F", upstream: "head" }];
  assert.deepEqual(curvesOf({ curves, margins }, "F", "ground"), [curves[2], curves[1]]);
});

test("marks a device's sensitivity in its least fault alone", () => {
  const sensitivity = (faultType, currentA) => ({
    rule: "sensitivity",
    device: "R",
    faultType,
    currentA,
  });
  const margins = [
    sensitivity("ground", 210),
    sensitivity("ground", 195),
    sensitivity("phase", 100),
    { rule: "load", device: "R" },
  ];
  assert.deepEqual(marginsOf({ margins }, "R", "ground"), [margins[1], margins[3]]);
});

test("the weakest margin is one that is violated, or else the nearest to its limit", () => {
  const wide = { upstream: "R", met: true, actual: 0.3, limit: 0.2 };
  const near = { upstream: "F", met: true, actual: 0.6, limit: 0.75 };
  const violated = { device: "R", met: false, actual: 2, limit: 0.75 };
  assert.equal(weakest([wide, near]), near);
  assert.equal(weakest([wide, near, violated]), violated);
});

test("shows a margin in its rule's measure, with the side of its limit", () => {
  const shown = (rule, actual, limit) => Object.values(measured({ rule, actual, limit })).join(" ");
  assert.equal(shown("recloserOverFuse", 0.25, 0.2), "0.2500 s ≥ 0.2 s");
  assert.equal(shown("fuseOverFuse", 0.8, 0.75), "80.0% ≤ 75.0%");
  assert.equal(shown("dialRange", 0.2, 0.5), "0.2 ≥ 0.5");
  assert.equal(shown("dialRange", 12, 10), "12 ≤ 10");
});

test("every field of the protection form has a label", () => {
  assert.deepEqual(fields.map(({ name }) => name).sort(), Object.keys(text.fields).sort());
});
