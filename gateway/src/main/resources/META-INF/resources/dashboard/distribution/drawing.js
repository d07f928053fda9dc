/** The network as the feeder study colours it: by an index, or by the response to the chosen failure. */
import { html, nothing, svg } from "lit";
import { count, figure, percent, setting } from "../format.js";
import { choose } from "../route.js";
import { classLimits, classOf } from "../scales.js";
import { switcher } from "../widgets.js";
import { blockIndices, lookUp } from "./impacts.js";
import { finder } from "./map/find.js";
import { drawingSwitcher, networkView } from "./map/view.js";
import { forestOf } from "./schematic/schematic.js";
import { MARKS, SWATCH, legendEntry } from "./schematic/symbols.js";
import { pick, pickFeeder } from "./selection.js";
import { text } from "./text.js";
import { keyOf } from "./types.js";

/** @import { Course } from "./impacts.js" */
/** @import { Look, Marker } from "./schematic/schematic.js" */
/** @import { Selection } from "./selection.js" */
/** @import { Distribution, FeederResult } from "./types.js" */

/** @typedef {{look: (key: string) => Look | undefined, markers: Marker[], spotlight: string[], legend: unknown}} Paint */

const MOST_BADGES = 40;

/** @type {WeakMap<FeederResult, {name: string, keys: Set<string>}>} kept so that the layout is too */
const lastDrawn = new WeakMap();

/** @type {(model: Distribution, result: FeederResult, selection: Selection) => unknown} */
export function drawing(model, result, selection) {
  const { chosen, course, response, feeder, feeders, colour } = selection;
  const paint =
    course && response
      ? byResponse(model, result, chosen, course, response)
      : byIndex(result, selection);
  /** @param {Event & {target: HTMLSelectElement}} event */
  const changed = ({ target }) => pickFeeder(target.value || undefined);
  return html`<section class="card diagram">
    <div class="feeder-tools">
      <select
        name="feeder"
        aria-label=${text.feeder}
        ?hidden=${feeders.length < 2}
        @change=${changed}
      >
        <option value="" .selected=${feeder === undefined}>${text.allFeeders}</option>
        ${feeders.map((id) => html`<option value=${id} .selected=${id === feeder}>${text.feeder} ${id}</option>`)}
      </select>
      ${drawingSwitcher(model)} ${finder(model)}
      <p class="note">${text.schematic.hint}</p>
      <small>${text.colourBy}</small>
      ${switcher(text.colours, course ? "" : colour, (key) => choose({ colour: key, on: course ? undefined : chosen }))}
    </div>
    ${networkView(model, { ...paint, chosen, only: feeder === undefined ? undefined : partOf(result, feeder), onChoose: pick })}
  </section>`;
}

/** @type {(result: FeederResult, name: string) => {name: string, keys: Set<string>}} */
export function partOf(result, name) {
  const last = lastDrawn.get(result);
  if (last?.name === name) return last;
  const { sections, loads } = lookUp(result);
  const keys = [...sections, ...loads].filter(([, row]) => row.feeder === name).map(([key]) => key);
  const part = { name, keys: new Set(keys) };
  lastDrawn.set(result, part);
  return part;
}

/**
 * The feeder that a section is on, if the version has indices to say which.
 *
 * @type {(shown: import("../kinds.js").Shown, section: string | undefined) => ReturnType<typeof partOf> | undefined}
 */
export function feederOf(shown, section) {
  const result = /** @type {FeederResult | undefined} */ (shown.result);
  if (!result || section === undefined) return undefined;
  const row = lookUp(result).sections.get(keyOf("section", section));
  return row && partOf(result, row.feeder);
}

/** @type {(result: FeederResult, selection: Selection) => Paint} */
function byIndex(result, { chosen, colour, measure }) {
  const { sections, loads, blockOf } = lookUp(result);
  const byShare = colour === "share";
  /** @type {Map<string, number>} */
  const values = new Map();
  if (byShare) {
    const total = result.system[measure] || 1;
    for (const [key, { share }] of sections) values.set(key, (share[measure] ?? 0) / total);
    for (const { id, share } of result.sources)
      values.set(keyOf("source", id), (share[measure] ?? 0) / total);
  } else {
    const byBlock = blockIndices(result, colour);
    for (const [key, block] of blockOf) values.set(key, byBlock[block]);
  }
  const limits = classLimits(
    byShare ? [...values.values()] : result.loads.map((load) => load[colour]),
  );
  const title = byShare ? text.shareOf(text.measures[measure]) : text.loadIndices[colour];
  /** @param {number} limit */
  const bound = (limit) => (byShare ? `${setting(100 * limit)}%` : setting(limit));
  const classes = [
    "0",
    ...limits.slice(0, 1).map((limit) => `< ${bound(limit)}`),
    ...limits.map((limit) => `≥ ${bound(limit)}`),
  ];
  return {
    look(key) {
      const value = values.get(key);
      const customers = loads.get(key)?.customers;
      const words = [
        customers !== undefined && text.customers(count(customers)),
        value !== undefined && `${title}: ${byShare ? percent(value) : figure(value)}`,
      ];
      return {
        tone: `level-${classOf(value ?? 0, limits)}`,
        words: words.filter(Boolean).join(" · "),
      };
    },
    markers: loads.has(chosen) ? [{ key: chosen, mark: "ring" }] : [],
    spotlight: [chosen],
    legend: html`<li><b>${title}</b></li>
      ${classes.map((label, i) => legendEntry(`level-${i}`, SWATCH, label))}`,
  };
}

/** @type {(model: Distribution, result: FeederResult, chosen: string, course: Course, response: NonNullable<Selection["response"]>) => Paint} */
function byResponse(model, result, chosen, { kind, outcome }, { steps, stepOfBlock }) {
  const { blockOf } = lookUp(result);
  /** @param {string | undefined} key */
  const stepAt = (key) => stepOfBlock[blockOf.get(key ?? "") ?? -1] ?? -1;
  const { spans } = forestOf(model);
  const off = spans.filter(({ kind, key }) => kind === "section" && stepAt(key) >= 0);
  const heads = off.filter(({ key, parent }) => stepAt(key) !== stepAt(spans[parent]?.key));
  const ties = steps.flatMap(({ tie }) => (tie ? [keyOf("device", tie)] : []));
  const atSource = kind === "outage" || !model.devices?.some(({ id }) => id === outcome.clearedBy);
  /** @type {Marker[]} */
  const markers = [
    ...(kind === "outage"
      ? []
      : [
          {
            key: keyOf(atSource ? "source" : "device", outcome.clearedBy),
            mark: /** @type {const} */ ("ring"),
          },
        ]),
    ...[...new Set(ties)].map((key) => ({ key, mark: /** @type {const} */ ("diamond") })),
    ...heads.slice(0, MOST_BADGES).map(({ key }) => ({
      key,
      mark: /** @type {const} */ ("badge"),
      tone: `until-${steps[stepAt(key)].until}`,
      label: String(stepAt(key) + 1),
    })),
    { key: chosen, mark: "star" },
  ];
  const marks = /** @type {const} */ (["star", "ring", "diamond"]).filter((mark) =>
    markers.some((marker) => marker.mark === mark),
  );
  return {
    look(key) {
      const step = steps[stepAt(key)];
      return step
        ? {
            tone: `until-${step.until}`,
            words: `${text.response.wait(step)}: ${text.response.until[step.until]}`,
          }
        : { tone: "level-0", words: text.response.stayOn };
    },
    markers,
    spotlight: [chosen, ...off.map(({ key }) => key)],
    legend: [
      marks.map((mark) =>
        legendEntry(
          "",
          svg`<g class="marker ${mark}"><path d=${MARKS[mark]} /></g>`,
          text.response.marks[mark],
        ),
      ),
      Object.entries(text.response.until).map(([until, label]) =>
        steps.some((step) => step.until === until)
          ? legendEntry(`until-${until}`, SWATCH, label)
          : nothing,
      ),
      legendEntry("level-0", SWATCH, text.response.stayOn),
    ],
  };
}
