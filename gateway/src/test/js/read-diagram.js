/** Reads a diagram as a person would, from its geometry alone, and holds it against the model. */
import assert from "node:assert/strict";

const isDevice = ({ type }) => type === "breaker" || type === "disconnector";
const overlap = (a, b) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const touch = (a, b) =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
const hopsOver = (wire, line) => line.top === line.bottom && wire.hops?.includes(line.top);
const passesUnder = (wire, shape) => shape.hub && wire.under?.includes(shape.y);
const joined = (a, b) => touch(a, b) && !hopsOver(a, b) && !hopsOver(b, a);

function* pairs(items) {
  for (let i = 0; i < items.length; i++) {
    for (let j = i + 1; j < items.length; j++) yield [items[i], items[j]];
  }
}

function groups(items, linked) {
  const left = new Set(items);
  return items.flatMap((first) => {
    if (!left.delete(first)) return [];
    const group = [first];
    for (const item of group) {
      for (const other of left) if (linked(item, other) && left.delete(other)) group.push(other);
    }
    return [group];
  });
}

export function assertFaithful(model, diagram) {
  assert.deepEqual(
    diagram.shapes.map(({ element }) => element.id).sort(),
    model.elements.map(({ id }) => id).sort(),
    "every element is placed once",
  );
  assertNoOverlap(diagram);
  assertSameCircuit(model, diagram);
}

function assertNoOverlap({ shapes, wires, box }) {
  for (const [a, b] of pairs(shapes)) {
    const clash =
      touch(a.box, b.box) ||
      overlap(a.labelBox, b.labelBox) ||
      overlap(a.labelBox, b.box) ||
      overlap(b.labelBox, a.box);
    if (clash) assert.fail(`${a.element.id} overlaps ${b.element.id}`);
  }
  for (const wire of wires) {
    assert.ok((wire.left === wire.right) !== (wire.top === wire.bottom), "a wire is straight");
    for (const { element, box, labelBox } of shapes.filter((shape) => !passesUnder(wire, shape))) {
      if (overlap(wire, labelBox) || (element.type !== "bus" && overlap(wire, box))) {
        assert.fail(`a wire runs through ${element.id} or its label`);
      }
    }
  }
  for (const part of [...wires, ...shapes.flatMap((shape) => [shape.box, shape.labelBox])]) {
    assert.ok(box.left < part.left && part.right < box.right, "nothing is cut off at the side");
    assert.ok(box.top < part.top && part.bottom < box.bottom, "nothing is cut off above or below");
  }
}

function assertSameCircuit(model, { shapes, wires }) {
  const links = new Set(
    model.connections.flatMap((c) => [`${c.from} ${c.to}`, `${c.to} ${c.from}`]),
  );
  const linked = (a, b) => links.has(`${a} ${b}`);

  // Buses and terminals conduct like wire. Devices end a conductor.
  const metal = shapes
    .filter((s) => !isDevice(s.element))
    .map((s) => ({ ...s.box, id: s.element.id }));
  const conductors = groups([...wires, ...metal], joined).map((parts) => ({
    fixed: parts.flatMap(({ id }) => id ?? []),
    devices: shapes
      .filter(({ element }) => isDevice(element))
      .filter((shape) => parts.some((part) => touch(part, shape.box) && !passesUnder(part, shape)))
      .map(({ element }) => element.id),
  }));

  const drawn = conductors.map(({ fixed, devices }) => new Set([...fixed, ...devices]));
  for (const { from, to } of model.connections) {
    assert.ok(
      drawn.some((ids) => ids.has(from) && ids.has(to)),
      `${from}-${to} is not drawn`,
    );
  }
  for (const { fixed, devices } of conductors) {
    assert.ok(groups(fixed, linked).length <= 1, `false junction of ${fixed}`);
    const real =
      fixed.length > 0
        ? devices.every((device) => fixed.some((id) => linked(device, id)))
        : [...pairs(devices)].every(([a, b]) => linked(a, b));
    assert.ok(real, `false junction of ${[...fixed, ...devices]}`);
  }
}
