/** The network: buses coloured by their risk, and all else by its share of EENS. */
import { html, nothing, svg } from "lit";
import { surround } from "../canvas.js";
import { figure, percent, setting } from "../format.js";
import { choose, modelLink } from "../route.js";
import { switcher } from "../widgets.js";
import { labelDirections, layOut } from "./layout.js";
import { classLimits, classOf } from "../scales.js";
import { text } from "./text.js";
import { partKey } from "./types.js";

/** @import { Point } from "./layout.js" */
/** @import { CompositeResult, Grid, Risk, ShareType } from "./types.js" */

/**
 * @typedef {object} Part something that is drawn and can be chosen
 * @property {ShareType | "bus"} type
 * @property {string} id
 * @property {string} detail
 * @property {Point[]} points what must be in view to see it
 * @property {unknown} shape
 * @property {string} [substation] the model to open from it
 */

const PARALLEL_GAP = 9;
const UNITS_IN_A_ROW = 4;
const UNIT_PITCH = 13;
const MARGIN = 55;
const CROWDED_BUSES = 80;

/** @type {WeakMap<Grid, Part[]>} */
const drawings = new WeakMap();

/** @type {(grid: Grid, result: CompositeResult | undefined, risk: Risk, lit: string) => unknown} */
export function network(grid, result, risk, lit) {
  const parts = drawings.get(grid) ?? partsOf(grid);
  drawings.set(grid, parts);
  const risks = new Map(result?.buses.map(({ id, indices }) => [id, indices[risk]]));
  const shares = new Map(result?.shares.map(({ type, id, share }) => [partKey(type, id), share]));
  const [riskLimits, shareLimits] = [risks, shares].map((of) => classLimits([...of.values()]));

  /** @param {Part} part */
  function read({ type, id, detail }) {
    const isBus = type === "bus";
    const value = isBus ? risks.get(id) : shares.get(partKey(type, id));
    const name = [`${text.types[type]} ${id}`, detail].filter(Boolean).join(" · ");
    if (value === undefined) return { tone: isBus ? "unrated" : "share-0", words: name };
    return isBus
      ? {
          tone: `risk-${classOf(value, riskLimits)}`,
          words: `${name} · ${text.indices[risk]}: ${figure(value)}`,
        }
      : {
          tone: `share-${classOf(value, shareLimits)}`,
          words: `${name} · ${text.network.share}: ${percent(value)}`,
        };
  }

  const chosen = parts.find(({ type, id }) => partKey(type, id) === lit);
  const content = svg`<g class="network ${grid.buses.length > CROWDED_BUSES ? "crowded" : ""}">${parts.map(
    (part) => {
      const key = partKey(part.type, part.id);
      const { tone, words } = read(part);
      return svg`<g
      class="${part.type} ${tone} ${part === chosen ? "lit" : ""}"
      data-element=${key}
      @click=${() => choose({ lit: part === chosen ? undefined : key })}
    ><title>${words}</title>${part.shape}</g>`;
    },
  )}</g>`;
  return html`<section class="card diagram">
    <div class="network-tools">
      <p role="status">
        ${chosen && read(chosen).words}
        ${chosen?.substation && html`<a href=${modelLink(chosen.substation)}>${text.network.open}</a>`}
      </p>
      ${risks.size > 0 ? html`<small>${text.network.colourBy}</small> ${switcher(text.risks, risk, (key) => choose({ risk: key }))}` : nothing}
    </div>
    <gr-canvas
      label=${text.network.label}
      .content=${content}
      .box=${around(parts)}
      .spotlight=${around(chosen ? [chosen] : [])}
    ></gr-canvas>
    <div class="network network-legend">
      <ul class="legend">
        ${classes("bus risk", text.indices[risk], riskLimits, setting)}
        ${risks.size > 0 ? entry("bus unrated", ICONS.bus, text.network.noLoad) : nothing}
      </ul>
      <ul class="legend">
        ${classes("branch share", text.network.share, shareLimits, (limit) => `${setting(100 * limit)}%`)}
      </ul>
      <ul class="legend">
        ${Object.entries(text.network.symbols)
          .filter(([type]) => parts.some((part) => part.type === type))
          .map(([type, label]) => entry(`${type} share-0`, ICONS[type], label))}
      </ul>
    </div>
  </section>`;
}

/** @param {Part[]} parts */
const around = (parts) =>
  surround(
    parts.flatMap(({ points }) =>
      points.map(({ x, y }) => ({ left: x, right: x, top: y, bottom: y })),
    ),
    MARGIN,
  );

/**
 * In the order of painting.
 *
 * @type {(grid: Grid) => Part[]}
 */
function partsOf(grid) {
  const places = layOut(grid);
  const directions = labelDirections(grid, places);
  /** @param {string} bus */
  const at = (bus) => places.get(bus) ?? { x: 0, y: 0 };
  /** @param {number | undefined} value */
  const megawatts = (value) => (value ? text.megawatts(setting(value)) : "");
  /** @param {(string | undefined)[]} words */
  const joined = (...words) => words.filter(Boolean).join(" · ");
  const branches = ranked(grid.branches ?? [], ({ from, to }) => JSON.stringify([from, to].sort()));
  const generators = ranked(grid.generators ?? [], ({ bus }) => bus);
  return [
    ...branches.map(({ item: { id, from, to, ratingMw }, rank, of }) => {
      const [a, b] = [from, to].sort().map(at);
      const shift =
        ((rank - (of - 1) / 2) * PARALLEL_GAP) / (Math.hypot(a.x - b.x, a.y - b.y) || 1);
      const [dx, dy] = [(a.y - b.y) * shift, (b.x - a.x) * shift];
      const path = `M${a.x + dx} ${a.y + dy}L${b.x + dx} ${b.y + dy}`;
      const shape = svg`<path class="glow" d=${path} /><path class="mark" d=${path} />`;
      return part("branch", id, joined(`${from} – ${to}`, megawatts(ratingMw)), [a, b], shape);
    }),
    ...grid.buses.flatMap(({ id, substation }) => {
      const { x, y } = at(id);
      const shape = svg`<rect class="mark" x=${x - 19} y=${y - 19} width="38" height="38" rx="6" />`;
      return substation
        ? [{ ...part("substation", id, substation, [at(id)], shape), substation }]
        : [];
    }),
    ...generators.map(({ item: { id, bus, capacityMw }, rank, of }) => {
      const column = (rank % UNITS_IN_A_ROW) - (Math.min(of, UNITS_IN_A_ROW) - 1) / 2;
      const x = at(bus).x + column * UNIT_PITCH;
      const y = at(bus).y - 29 - Math.floor(rank / UNITS_IN_A_ROW) * UNIT_PITCH;
      const shape = svg`<circle class="glow" cx=${x} cy=${y} r="11" /><path class="mark" d="M${x} ${y - 6}l6 11h-12z" />`;
      return part(
        "generator",
        id,
        joined(`${text.types.bus} ${bus}`, megawatts(capacityMw)),
        [{ x, y }],
        shape,
      );
    }),
    ...grid.buses.map(({ id, name, peakMw, substation }) => {
      const { x, y } = at(id);
      const { x: dx, y: dy } = directions.get(id) ?? { x: 0, y: 1 };
      const reach = substation ? 23 : dx && dy ? 13 : 17;
      const shape = svg`<circle class="glow" cx=${x} cy=${y} r="26" />
        <circle class="mark" cx=${x} cy=${y} r="13" />
        <text x=${x + dx * reach} y=${y + dy * reach} dy="${0.35 + 0.45 * dy}em" text-anchor=${["end", "middle", "start"][dx + 1]}>${id}</text>`;
      return { ...part("bus", id, joined(name, megawatts(peakMw)), [at(id)], shape), substation };
    }),
  ];
}

/** @type {(type: Part["type"], id: string, detail: string, points: Point[], shape: unknown) => Part} */
const part = (type, id, detail, points, shape) => ({ type, id, detail, points, shape });

/**
 * Each item with its place among those of its group.
 *
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} groupOf
 */
function ranked(items, groupOf) {
  /** @type {Map<string, number>} */
  const sizes = new Map();
  return items
    .map((item) => {
      const rank = sizes.get(groupOf(item)) ?? 0;
      sizes.set(groupOf(item), rank + 1);
      return { item, rank };
    })
    .map(({ item, rank }) => ({ item, rank, of: sizes.get(groupOf(item)) ?? 1 }));
}

/** @type {Record<string, unknown>} */
const ICONS = {
  bus: svg`<circle class="mark" r="13" />`,
  branch: svg`<path class="mark" d="M-20 0H20" />`,
  generator: svg`<path class="mark" d="M0-12l12 22h-24z" />`,
  substation: svg`<rect class="mark" x="-15" y="-15" width="30" height="30" rx="5" />`,
};

/** @type {(classNames: string, icon: unknown, label: string) => unknown} */
const entry = (classNames, icon, label) =>
  html`<li>
    <svg class=${classNames} viewBox="-20 -20 40 40" aria-hidden="true">${icon}</svg>${label}
  </li>`;

/** @type {(ramp: "bus risk" | "branch share", title: string, limits: number[], format: (limit: number) => string) => unknown} */
function classes(ramp, title, limits, format) {
  if (limits.length === 0) return nothing;
  const { none, below, from } = text.network;
  const labels = [none, below(format(limits[0])), ...limits.map((limit) => from(format(limit)))];
  const icon = ramp === "bus risk" ? ICONS.bus : ICONS.branch;
  return html`<li><b>${title}</b></li>
    ${labels.map((label, i) => entry(`${ramp}-${i}`, icon, label))}`;
}
