import assert from "node:assert/strict";
import { test } from "node:test";
import {
  labelDirections,
  layOut,
} from "../../main/resources/META-INF/resources/dashboard/grid/layout.js";
import {
  classLimits,
  classOf,
  ticks,
} from "../../main/resources/META-INF/resources/dashboard/scales.js";

/** @param {number[]} values */
const classes = (values) => values.map((value) => classOf(value, classLimits(values)));

/** @type {(from: number | string, to: number | string) => {id: string, from: string, to: string}} */
const branch = (from, to) => ({ id: `${from}-${to}`, from: `${from}`, to: `${to}` });

test("risks get different colours, whether they are far apart or close", () => {
  assert.deepEqual(classes([0, 0.01, 4, 20, 50, 120]), [0, 1, 2, 3, 4, 5]);
  assert.deepEqual(classes([0, 1200, 2100, 2600, 3100, 3750]), [0, 1, 2, 3, 4, 5]);
  assert.deepEqual(classes([7, 7]), [5, 5]);
  assert.deepEqual(classes([0, 0]), [0, 0]);
});

test("an axis encloses its values, even a single one", () => {
  assert.deepEqual(ticks(0.12, 0.58), [0.1, 0.2, 0.3, 0.4, 0.5, 0.6]);
  assert.deepEqual(ticks(0, 0), [0, 0.2]);
});

test("no bus hides another: in a mesh with an island, or all at one site", () => {
  const buses = Array.from({ length: 101 }, (_, i) => ({ id: `${i}` }));
  const branches = Array.from({ length: 90 }, (_, i) => [
    branch(i, i + 1),
    branch(i, i + 10),
  ]).flat();
  for (const drawn of [buses, buses.map((bus) => ({ ...bus, x: 5, y: 5 }))]) {
    const points = [...layOut({ id: "mesh", buses: drawn, branches }).values()];
    assert.equal(points.length, 101);
    points.forEach((a, i) =>
      points.slice(0, i).forEach((b) => assert.ok(Math.hypot(a.x - b.x, a.y - b.y) > 40)),
    );
  }
});

test("north is up, and a name stands aside from a branch", () => {
  const buses = [
    { id: "north", x: 0, y: 1 },
    { id: "south", x: 0, y: 0 },
  ];
  const grid = { id: "pair", buses, branches: [branch("north", "south")] };
  assert.deepEqual(
    [...labelDirections(grid, layOut(grid)).values()],
    [
      { x: 1, y: 0 },
      { x: 0, y: 1 },
    ],
  );
});
