/** Substations for tests. In an id, the first letter gives the type, and a final * means open. */

const TYPES = { B: "bus", D: "disconnector", K: "breaker", T: "circuit", G: "generator" };

/** Each argument is a path, such as "B1 D1 K1 D2 T1". */
export function paths(...lines) {
  const routes = lines.map((line) => line.split(" "));
  return {
    elements: [...new Set(routes.flat())].map((id) => ({
      id,
      type: TYPES[id[0]],
      normallyOpen: id.endsWith("*"),
    })),
    connections: routes.flatMap((ids) => ids.slice(1).map((to, i) => ({ from: ids[i], to }))),
  };
}

const bay = (n) => `D${n}a K${n} D${n}b`;
const each = (count, lines) => Array.from({ length: count }, (_, i) => lines(i + 1)).flat();

/** Strings of breakers between two buses, with a terminal on a triangle between each two. */
const diameters = (perDiameter) => (count) =>
  paths(
    ...each(Math.ceil(count / perDiameter), (d) => {
      const taps = Math.min(perDiameter, count - (d - 1) * perDiameter);
      return [
        `B1 ${each(taps + 1, (k) => bay(`${d}.${k}`)).join(" ")} B2`,
        ...each(taps, (k) => [`D${d}.${k}b D${d}.${k}t T${d}.${k}`, `D${d}.${k + 1}a D${d}.${k}t`]),
      ];
    }),
  );

export const arrangements = {
  "single bus": (count) => paths(...each(count, (n) => `B1 ${bay(n)} T${n}`)),
  "sectionalised bus": (count) =>
    paths(`B1 ${bay(0)} B2`, ...each(count, (n) => `B${1 + (n % 2)} ${bay(n)} T${n}`)),
  "main and transfer": (count) =>
    paths(
      "B1 D0a* K0* D0b* B2",
      ...each(count, (n) => [`B1 ${bay(n)} T${n} D${n}c* B2`, `D${n}b D${n}c*`]),
    ),
  "double bus": (count) =>
    paths(
      `B1 ${bay(0)} B2`,
      ...each(count, (n) => [`B1 ${bay(n)} T${n}`, `B2 D${n}c* K${n}`, `D${n}a D${n}c*`]),
    ),
  ring: (count) =>
    paths(...each(count, (n) => [`B${n} ${bay(n)} B${(n % count) + 1}`, `B${n} D${n}t T${n}`])),
  "breaker and a half": diameters(2),
  "breaker and a third": diameters(3),
  "double breaker": diameters(1),
};

/** A seeded graph that follows no practice: islands, loops, stubs and devices with many sides. */
export function randomSubstation(seed, size) {
  let state = seed * 7919;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const ids = each(size, (n) => `${"BBDDDDKKKTG"[below(11)]}${n}`);
  const pairs = [
    ...ids.slice(1).map((id, i) => [id, ids[below(3) > 0 ? i : below(i + 1)]]),
    ...each(below(size), () => [[ids[below(size)], ids[below(size)]]]),
  ].filter(([a, b]) => a !== b && below(20) > 0);
  const model = paths(...ids, ...pairs.map((pair) => pair.join(" ")));
  for (const element of model.elements) element.name = "Wide name ".repeat(below(4)).trim();
  return model;
}
