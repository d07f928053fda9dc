import assert from "node:assert/strict";
import { test } from "node:test";

const folder = "../../main/resources/META-INF/resources/dashboard/distribution/map";
const { atlasOf, drawingOf, elementAt, lineOf } = await import(`${folder}/atlas.js`);
const { planeOf, readView, spellView } = await import(`${folder}/plane.js`);
const { tilesOf } = await import(`${folder}/tiles.js`);

const network = {
  sources: [{ id: "S", node: "a" }],
  nodes: [{ id: "a", x: 0, y: 0 }],
  sections: [
    { id: "bent", from: "a", to: "b", geometry: "LINESTRING Z (100 50 9, 100 0 9, 0 0 9)" },
    { id: "transformer", type: "transformer", from: "b", to: "c" },
    { id: "lost", from: "c", to: "d", lengthKm: 1 },
  ],
  loads: [{ id: "L", node: "c", customers: 1 }],
};

test("turns a line that was drawn backwards, and places what hangs from its end", () => {
  const atlas = atlasOf(network);
  const end = (key) => lineOf(atlas, atlas.numbers.get(key)).at(-1);
  assert.deepEqual(end("section.bent"), { x: 100, y: -50 });
  assert.deepEqual(end("load.L"), { x: 100, y: -50 });
  assert.equal(atlas.unplaced, 1);
});

test("finds a line by its course, not by its box", () => {
  const atlas = atlasOf(network);
  assert.equal(atlas.keys[elementAt(atlas, { x: 97, y: -20 }, 5)], "section.bent");
  assert.equal(elementAt(atlas, { x: 50, y: -25 }, 5), undefined);
});

test("opens on the schematic if most sections have no place", () => {
  const sparse = { ...network, sections: network.sections.slice(1) };
  assert.equal(drawingOf(network, new URLSearchParams()), "map");
  assert.equal(drawingOf(sparse, new URLSearchParams()), "schematic");
  assert.equal(drawingOf(sparse, new URLSearchParams("drawing=map")), "map");
});

// By hand: x = (180 - 52) / 360 x 4096 = 1456.4, y = (1 + asinh(tan 28°) / π) / 2 x 4096 = 2380.07.
test("asks for the tile that holds a place, and reads its own address back", () => {
  const plane = planeOf("EPSG:4674");
  const view = readView(plane, "-52_-28_12");
  const tiles = tilesOf("{z}/{x}/{y}", view, { width: 2, height: 2 });
  assert.deepEqual(
    tiles.map(({ url }) => url),
    ["12/1456/2380"],
  );
  assert.equal(spellView(plane, view), "-52_-28_12");
  assert.equal(readView(plane, "nonsense"), undefined);
});
