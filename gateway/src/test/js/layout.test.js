import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { layOut } from "../../main/resources/META-INF/resources/dashboard/substation/layout/layout.js";
import { assertFaithful } from "./read-diagram.js";
import { arrangements, paths, randomSubstation } from "./substations.js";

const EXAMPLES = new URL("../../../../examples/substations/", import.meta.url);

const crossings = ({ wires }) => wires.flatMap(({ hops }) => hops).length;
const shape = ({ shapes }, id) => shapes.find(({ element }) => element.id === id);

test("draws every example faithfully", async (t) => {
  const files = readdirSync(EXAMPLES).filter((name) => name.endsWith(".json"));
  assert.ok(files.length >= 13);
  for (const name of files) {
    await t.test(name, () => {
      const model = JSON.parse(readFileSync(new URL(name, EXAMPLES), "utf8"));
      assertFaithful(model, layOut(model));
    });
  }
});

for (const [name, build] of Object.entries(arrangements)) {
  test(`draws a ${name} faithfully, crossing at most one busbar with each feeder`, () => {
    for (const terminals of [2, 3, 4, 5, 6, 7, 12, 40]) {
      const model = build(terminals);
      const diagram = layOut(model);
      assertFaithful(model, diagram);
      const mayCross = ["main and transfer", "double bus"].includes(name);
      assert.ok(crossings(diagram) <= (mayCross ? terminals : 0), `${terminals} terminals`);
    }
  });
}

test("draws each diameter as one vertical string between the busbars", () => {
  const diagram = layOut(arrangements["breaker and a half"](6));
  const [top, bottom] = [shape(diagram, "B1"), shape(diagram, "B2")];
  for (const diameter of [1, 2, 3]) {
    const [a, b, c] = [1, 2, 3].map((k) => shape(diagram, `K${diameter}.${k}`));
    assert.ok(a.x === b.x && b.x === c.x);
    assert.ok(top.y < a.y && a.y < b.y && b.y < c.y && c.y < bottom.y);
  }
});

test("keeps apart two selectors that meet only through their breaker", () => {
  const model = paths("B1 D1 K1 T1", "B2 D2 K1", "B1 K2 T2", "B2 K3 T3");
  const diagram = layOut(model);
  assertFaithful(model, diagram);
  assert.equal(shape(diagram, "K1").hub, true);
});

test("draws any graph faithfully", () => {
  assertFaithful(paths(), layOut(paths()));
  for (let seed = 1; seed <= 500; seed++) {
    const model = randomSubstation(seed, seed === 500 ? 400 : 2 + (seed % 40));
    assert.doesNotThrow(() => assertFaithful(model, layOut(model)), `seed ${seed}`);
  }
});

test("does not depend on the order of the rows", () => {
  const model = randomSubstation(7, 40);
  const reversed = {
    elements: model.elements.toReversed(),
    connections: model.connections.toReversed().map(({ from, to }) => ({ from: to, to: from })),
  };
  assert.deepEqual(layOut(reversed), layOut(model));
});

test("the reader of diagrams notices a missing wire and a false junction", () => {
  const model = arrangements["double bus"](3);
  const diagram = layOut(model);
  const cut = { ...diagram, wires: diagram.wires.slice(1) };
  assert.throws(() => assertFaithful(model, cut), /is not drawn/);
  const welded = { ...diagram, wires: diagram.wires.map((wire) => ({ ...wire, hops: [] })) };
  assert.throws(() => assertFaithful(model, welded), /false junction/);
});
