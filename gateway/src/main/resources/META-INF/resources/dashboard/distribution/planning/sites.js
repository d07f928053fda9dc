/** Where the plan's works and the chosen one are, on the network. */
import { html, nothing, svg } from "lit";
import { partOf } from "../drawing.js";
import { lookUp } from "../impacts.js";
import { networkView } from "../map/view.js";
import { forestOf } from "../schematic/schematic.js";
import { MARKS, SWATCH, legendEntry } from "../schematic/symbols.js";
import { MOST_SECTIONS_AT_FIRST } from "../selection.js";
import { keyOf } from "../types.js";
import { text } from "./text.js";

/** @import { Shown } from "../../kinds.js" */
/** @import { Marker } from "../schematic/schematic.js" */
/** @import { Distribution, FeederResult } from "../types.js" */
/** @import { Appraisal, Work, WorksResult } from "./types.js" */

/**
 * The elements to mark. A node is none, so the section that feeds it stands for it.
 *
 * @type {(work: Work, model: Distribution) => string[]}
 */
function keysOf({ type, device, section, node, toNode }, model) {
  if (type === "automation") return [keyOf("device", device ?? "")];
  if (type !== "tie") return [keyOf("section", section ?? "")];
  return [node, toNode].flatMap((end) => {
    const meeting = model.sections.filter(({ from, to }) => from === end || to === end);
    const keys = new Set(meeting.map(({ id }) => keyOf("section", id)));
    const { spans } = forestOf(model);
    return spans.find(({ kind, key }) => kind === "section" && keys.has(key))?.key ?? [];
  });
}

/**
 * The sections to colour: for new conductor, its whole block.
 *
 * @type {(work: Work, keys: string[], indices: FeederResult | undefined) => Set<string>}
 */
function extentOf({ type }, keys, indices) {
  if (type !== "reconductoring" || !indices) return new Set(keys);
  const { sections, blockOf } = lookUp(indices);
  const block = blockOf.get(keys[0]);
  return new Set([...sections].filter(([, row]) => row.block === block).map(([key]) => key));
}

/** @type {(result: WorksResult, chosen: Appraisal | undefined, studied: Shown | undefined) => unknown} */
export function sites({ steps, plan }, chosen, studied) {
  const words = text.works.legend;
  if (!studied) return html`<p class="card placeholder">${text.works.notDrawn}</p>`;
  const model = /** @type {Distribution} */ (studied.model);
  const indices = /** @type {FeederResult | undefined} */ (studied.result);
  const keys = chosen ? keysOf(chosen.work, model) : [];
  const extent = chosen ? extentOf(chosen.work, keys, indices) : new Set();
  const worse = new Set((chosen?.outcome ?? plan).loadsWorseOff.map(({ id }) => keyOf("load", id)));
  /** @type {Marker[]} */
  const markers = keys.map((key) => ({ key, mark: "ring" }));
  steps.forEach(({ work }, i) => {
    for (const key of keysOf(work, model)) {
      markers.push({ key, mark: "badge", tone: "work", label: String(i + 1) });
    }
  });
  const feeder = (chosen ?? steps[0])?.feeder;
  const large = model.sections.length > MOST_SECTIONS_AT_FIRST;
  /** @param {string} key */
  const look = (key) => ({ tone: extent.has(key) ? "work" : worse.has(key) ? "worse" : "level-0" });
  /** @type {(mark: "badge" | "ring", label: string) => unknown} */
  const entry = (mark, label) =>
    legendEntry("", svg`<g class="marker work ${mark}"><path d=${MARKS[mark]} /></g>`, label);
  const ties = [chosen, ...steps].some((appraisal) => appraisal?.work.type === "tie");
  return html`<section class="card diagram">
    ${networkView(model, {
      only: large && indices && feeder ? partOf(indices, feeder) : undefined,
      look,
      markers,
      spotlight: [...keys, ...extent],
      chosen: chosen ? `work.${chosen.work.id}` : "",
      legend: [
        entry("badge", words.step),
        entry("ring", words.chosen),
        legendEntry("worse", SWATCH, words.worse),
        ties ? html`<li>${words.tie}</li>` : nothing,
      ],
    })}
  </section>`;
}
