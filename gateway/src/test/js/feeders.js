/** Seeded distribution networks to test the schematic with. */

/**
 * A feeder whose sections mostly continue the one before, drawn either way round.
 *
 * @type {(size: number, seed: number, straightness?: number) => object}
 */
export function randomFeeder(size, seed, straightness = 0.7) {
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const any = (/** @type {number} */ below) => Math.floor(random() * below);
  const types = ["fuse", "fuse", "fuse", "switch", "switch", "recloser", "faultIndicator"];
  const model = {
    formatVersion: 1,
    kind: "distribution",
    id: `random-${size}`,
    defaults: { switchingHours: 1 },
    sources: [{ id: "SE", node: "n0" }],
    sections: [],
    devices: [],
    loads: [],
  };
  for (let i = 1; i <= size; i++) {
    const straight = i === 1 || random() < straightness;
    const above = `n${straight ? i - 1 : 1 + any(i - 1)}`;
    const [from, to] = random() < 0.5 ? [above, `n${i}`] : [`n${i}`, above];
    const section = `S${i}`;
    model.sections.push({
      id: section,
      from,
      to,
      lengthKm: 0.1,
      failuresPerYear: 0.01,
      repairHours: 4,
    });
    if (i === 1 || random() < (straight ? 0.03 : 0.3)) {
      const type = i === 1 ? "breaker" : types[any(types.length)];
      model.devices.push({ id: `D${i}`, type, section, node: above });
    }
    if (random() < 0.4)
      model.loads.push({ id: `L${i}`, node: `n${i}`, customers: 1 + any(30), averageKw: 9 });
  }
  for (let i = 0; i < Math.min(6, size / 20); i++) {
    const [from, to] = [`n${1 + any(size / 2)}`, `n${size - any(size / 2 - 1)}`];
    model.sections.push({ id: `T${i}`, from, to, failuresPerYear: 0 });
    model.devices.push({
      id: `NO${i}`,
      type: "switch",
      section: `T${i}`,
      node: to,
      normallyOpen: true,
    });
  }
  return model;
}
