import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  blockIndices,
  stepsOf,
} from "../../main/resources/META-INF/resources/dashboard/distribution/impacts.js";
import { layOut } from "../../main/resources/META-INF/resources/dashboard/distribution/schematic/layout.js";
import {
  prune,
  trace,
} from "../../main/resources/META-INF/resources/dashboard/distribution/schematic/trace.js";
import { randomFeeder } from "./feeders.js";

const example = (id) => JSON.parse(readFileSync(`examples/${id}/${id}.json`, "utf8"));
const keysOf = (wires, kind) =>
  wires.filter(({ span }) => span.kind === kind).map(({ span }) => span.key);
const named = (table, rows) => rows.map(({ id }) => `${table}.${id}`).sort();

/** Every pair of lines is compared: they may touch only if they share a node of the model. */
function assertDrawsFaithfully(model) {
  const forest = trace(model);
  const { wires, box } = layOut(forest);
  assert.deepEqual(keysOf(wires, "section").sort(), named("section", model.sections));
  assert.deepEqual(keysOf(wires, "load").sort(), named("load", model.loads));
  const drawn = new Set(wires.flatMap(({ items }) => items.map(({ key }) => key)));
  for (const key of named("device", model.devices)) assert.ok(drawn.has(key), key);

  const nodes = new Map([
    ...model.sections.map(({ id, from, to }) => [`section.${id}`, [from, to]]),
    ...model.loads.map(({ id, node }) => [`load.${id}`, [node]]),
  ]);
  const lines = wires.map(({ span, from, to, joint = to }) => ({
    span,
    x: [from.x, joint.x].sort((a, b) => a - b),
    y: [from.y, joint.y].sort((a, b) => a - b),
  }));
  const touch = (a, b) =>
    ["x", "y"].every((axis) => a[axis][0] <= b[axis][1] + 1 && b[axis][0] <= a[axis][1] + 1);
  const lineOf = new Map(lines.map((line) => [line.span, line]));
  lines.forEach((line, i) => {
    const { key, parent } = line.span;
    assert.ok(
      box.left < line.x[0] &&
        line.x[1] < box.right &&
        box.top < line.y[0] &&
        line.y[1] < box.bottom,
      key,
    );
    if (parent >= 0) assert.ok(touch(line, lineOf.get(forest.spans[parent])), `${key} is loose`);
    for (const other of lines.slice(0, i).filter((before) => touch(line, before))) {
      const shared = nodes.get(key).some((node) => nodes.get(other.span.key).includes(node));
      assert.ok(shared, `${key} touches ${other.span.key}`);
    }
  });
}

test("the examples are drawn whole, and lines meet only at their nodes", () => {
  for (const id of ["rbts-bus2", "aschidamini-8", "riverside"]) assertDrawsFaithfully(example(id));
});

test("so are random feeders, from bushy to straight", () => {
  for (let seed = 1; seed <= 30; seed++)
    assertDrawsFaithfully(randomFeeder(20 + 8 * seed, seed, seed / 31));
});

test("the drawing does not depend on the order of the rows", () => {
  const model = example("rbts-bus4");
  const reversed = { ...model };
  for (const table of ["sources", "sections", "devices", "loads"])
    reversed[table] = model[table].toReversed();
  assert.deepEqual(layOut(trace(reversed)), layOut(trace(model)));
});

test("a chain 50,000 sections deep is one straight trunk", () => {
  const { wires } = layOut(trace({ ...randomFeeder(50_000, 1, 1), loads: [] }));
  const trunk = wires.filter(({ span }) => span.key.startsWith("section.S")).slice(0, 25_000);
  assert.equal(keysOf(wires, "section").length, 50_006);
  assert.equal(new Set(trunk.map(({ to }) => to.y)).size, 1);
});

test("islands are drawn apart, even one with a loop or a load alone", () => {
  const section = (from, to) => ({ id: from + to, from, to });
  const model = {
    sources: [{ id: "S", node: "a" }],
    sections: [
      section("a", "b"),
      section("x", "y"),
      section("y", "z"),
      section("z", "x"),
      section("b", "c"),
    ],
    devices: [{ id: "NO", type: "switch", section: "bc", node: "c", normallyOpen: true }],
    loads: ["b", "c", "z"].map((node) => ({ id: node, node, customers: 1 })),
  };
  assertDrawsFaithfully(model);
  const dead = layOut(trace(model)).wires.filter(({ island }) => island);
  assert.deepEqual(keysOf(dead, "load").sort(), ["load.c", "load.z"]);
  assert.deepEqual(keysOf(dead, "section").sort(), ["section.xy", "section.yz", "section.zx"]);
});

test("a part keeps its way to the source, and its tie names the feeder beyond", () => {
  const { roots, spans } = prune(trace(example("riverside")), new Set(["section.B3"]));
  assert.deepEqual(
    roots.map(({ key }) => key),
    ["source.T2"],
  );
  assert.deepEqual(
    spans.map(({ items }) => items.map(({ label }) => label).join(" ")),
    ["Valley R-B1 B1", "R-B2 B2", "S-B3 B3", "TIE Town"],
  );
});

const wait = (firstBlock, lastBlock, hours, until) => ({
  firstBlock,
  lastBlock,
  customers: 10,
  hours,
  momentary: hours === 0,
  until,
});
const outcome = {
  probability: 1,
  interruptions: [
    wait(1, 1, 1, "isolation"),
    wait(2, 2, 4, "repair"),
    wait(3, 3, 1, "isolation"),
    wait(4, 4, 0, "reclosing"),
  ],
};
const result = {
  blocks: Array(6).fill({}),
  loads: [],
  faults: [{ failuresPerYear: 0.5, outcomes: [outcome] }],
};

test("those who come back together are one step, in order of time", () => {
  const { steps, stepOfBlock } = stepsOf(result, outcome);
  assert.deepEqual(
    steps.map(({ hours, customers }) => [hours, customers]),
    [
      [0, 10],
      [1, 20],
      [4, 10],
    ],
  );
  assert.deepEqual([...stepOfBlock], [-1, 1, 2, 1, 0, -1]);
});

test("a block's FIC and DIC count its sustained interruptions", () => {
  // By hand: 0.5 faults a year, times 1 h or 4 h.
  assert.deepEqual(blockIndices(result, "outageHoursPerYear"), [0, 0.5, 2, 0.5, 0, 0]);
  assert.deepEqual(blockIndices(result, "failuresPerYear"), [0, 0.5, 0.5, 0.5, 0, 0]);
});
