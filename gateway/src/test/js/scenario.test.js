import assert from "node:assert/strict";
import { test } from "node:test";
import { withFigures } from "../../main/resources/META-INF/resources/dashboard/scenario/changes.js";
import { devicesOnLoop } from "../../main/resources/META-INF/resources/dashboard/scenario/loop.js";
import { randomFeeder } from "./feeders.js";

/** The slow twin: with these devices open, is there no loop and no path between two sources? */
function isRadial({ sources, sections }, open) {
  const parents = new Map(sources.map(({ node }) => [node, "supply"]));
  const root = (node) => (parents.has(node) ? root(parents.get(node)) : node);
  return sections
    .filter(({ id }) => !open.some(({ section }) => section === id))
    .every(({ from, to }) => root(from) !== root(to) && parents.set(root(from), root(to)));
}

test("offers exactly the devices whose opening keeps the network radial", () => {
  let offered = 0;
  for (let seed = 1; seed <= 30; seed++) {
    const model = randomFeeder(120, seed);
    model.sources.push({ id: "other", node: "far" });
    model.sections.push({ id: "link", from: "far", to: "n100" });
    model.devices.push({ id: "NO", type: "switch", section: "link", normallyOpen: true });
    const ties = model.devices.filter(({ normallyOpen }) => normallyOpen);
    for (const tie of ties) {
      const others = ties.filter((one) => one !== tie);
      const expected = model.devices.filter(
        (one) => one !== tie && one.type !== "faultIndicator" && isRadial(model, [...others, one]),
      );
      assert.deepEqual(new Set(devicesOnLoop(model, tie)), new Set(expected));
      offered += expected.length;
    }
  }
  assert.ok(offered > 200);
});

test("a device that only brings an island back makes no loop", () => {
  const model = randomFeeder(10, 1);
  const [head] = model.devices;
  head.normallyOpen = true;
  assert.equal(devicesOnLoop(model, head), undefined);
});

test("a form changes only the figures that were edited", () => {
  const row = { id: "1", unseen: 5, kept: 72.03947368421053, cleared: 2, usual: 4, edited: 1 };
  const fields = [
    { name: "kept" },
    { name: "cleared", usual: 3 },
    { name: "usual", usual: 4 },
    { name: "edited" },
    { name: "inherited", usual: 7 },
  ];
  assert.deepEqual(withFigures(row, fields, { kept: 72.0394736842, edited: 0 }), {
    id: "1",
    unseen: 5,
    kept: 72.03947368421053,
    usual: 4,
    edited: 0,
  });
});
