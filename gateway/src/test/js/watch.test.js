import assert from "node:assert/strict";
import { test } from "node:test";
import {
  changedFields,
  extent,
  relativeChange,
} from "../../main/resources/META-INF/resources/dashboard/watch/movement.js";
import { worstFirst } from "../../main/resources/META-INF/resources/dashboard/watch/order.js";

const entry = (id, saidiHours, more) => ({
  id,
  version: 1,
  indices: saidiHours === undefined ? null : { version: 1, headline: { saidiHours } },
  ...more,
});

test("puts breaches first, then failures, held edits and the largest index", () => {
  const entries = [
    entry("computing"),
    entry("good", 0),
    entry("bad", 9),
    entry("held", 1, { stale: {} }),
    entry("failed", undefined, { study: { version: 1, status: "failed" }, stale: {} }),
    entry("one breach", 2, { breaches: [{}] }),
    entry("two breaches", 1, { breaches: [{}, {}] }),
  ];
  assert.deepEqual(
    entries.sort(worstFirst("saidiHours")).map(({ id }) => id),
    ["two breaches", "one breach", "failed", "held", "bad", "good", "computing"],
  );
});

test("does not magnify a trifle or a constant", () => {
  assert.deepEqual(extent([3, 1, 2]), [1, 3]);
  assert.deepEqual(extent([100, 100]), [99, 101]);
  assert.deepEqual(extent([0, 0]), [0, 1]);
});

test("gives no change for a missing figure, and no percentage of 0", () => {
  assert.equal(relativeChange(4, 3), -0.25);
  assert.equal(relativeChange(0, 0), 0);
  assert.equal(relativeChange(0, 1), Infinity);
  assert.equal(relativeChange(null, 1), undefined);
});

test("lists the fields that were changed, cleared or set", () => {
  const before = { id: "s", path: [[1, 2]], repairHours: 5, name: "A" };
  const after = { id: "s", path: [[1, 2]], repairHours: 0, open: false };
  assert.deepEqual(changedFields({ before, after }), [
    { field: "repairHours", before: 5, after: 0 },
    { field: "name", before: "A", after: undefined },
    { field: "open", before: undefined, after: false },
  ]);
});
