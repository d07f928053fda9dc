/** The network as a case leaves it: its devices and generators, saved fuses and violations. */
import { html, nothing, svg } from "lit";
import { text as planning } from "../planning/text.js";
import { feederOf } from "../drawing.js";
import { drawingOf } from "../map/atlas.js";
import { networkView } from "../map/view.js";
import { withDevices } from "../proposed.js";
import { MARKS, SWATCH, legendEntry } from "../schematic/symbols.js";
import { MOST_SECTIONS_AT_FIRST } from "../selection.js";
import { keyOf } from "../types.js";
import { chooseDevice } from "./selection.js";
import { text } from "./text.js";

/** @import { Shown } from "../../kinds.js" */
/** @import { Look, Marker } from "../schematic/schematic.js" */
/** @import { Distribution } from "../types.js" */
/** @import { Selection } from "./selection.js" */
/** @import { Setting } from "./types.js" */

const SIGNS = { buy: "+", move: "→", remove: "×", generator: "G" };

/** @param {Setting} device its section stands for one that is taken away */
const keyFor = ({ id, action, section }) =>
  action === "remove" ? keyOf("section", section) : keyOf("device", id);

/** @type {(model: Distribution, selection: Selection) => Marker[]} */
function markersOf({ generators = [], sections }, { layout, level }) {
  /** @type {(key: string, tone: keyof typeof SIGNS) => Marker} */
  const badge = (key, tone) => ({ key, mark: "badge", tone, label: SIGNS[tone] });
  const running = generators.flatMap(({ id, node }) => {
    const section =
      sections.find(({ to }) => to === node) ?? sections.find(({ from }) => from === node);
    return section && level.generators.includes(id)
      ? badge(keyOf("section", section.id), "generator")
      : [];
  });
  const violated = layout.violations.flatMap(({ device, section }) =>
    device ? keyOf("device", device) : section ? keyOf("section", section) : [],
  );
  return [
    ...layout.devices.flatMap((device) =>
      device.action === "keep" ? [] : badge(keyFor(device), device.action),
    ),
    ...running,
    ...[...new Set(violated)].map(
      (key) => /** @type {Marker} */ ({ key, mark: "diamond", tone: "violation" }),
    ),
  ];
}

/** @type {(selection: Selection, studied: Shown | undefined, choices: URLSearchParams) => unknown} */
export function layoutOnNetwork(selection, studied, choices) {
  if (!studied) return html`<p class="card placeholder">${planning.works.notDrawn}</p>`;
  const { layout, device, asked, faultType } = selection;
  const model = withDevices(/** @type {Distribution} */ (studied.model), layout.changes);
  /** @type {Map<string, Look>} */
  const looks = new Map();
  for (const [tone, fuses] of /** @type {const} */ ([
    ["saved", layout.saved],
    ["lost", layout.lostSavings],
  ])) {
    for (const { section, fuse, recloser } of fuses.filter((one) => one.faultType === faultType)) {
      looks.set(keyOf("section", section), {
        tone: `fuse-${tone}`,
        words: text.savings[tone](fuse, recloser),
      });
    }
  }
  const markers = markersOf(model, selection);
  const large =
    model.sections.length > MOST_SECTIONS_AT_FIRST && drawingOf(model, choices) === "schematic";
  return html`<section class="card diagram">
    ${networkView(model, {
      only: large ? feederOf(studied, device?.section) : undefined,
      look: (key) => looks.get(key),
      markers: device ? [...markers, { key: keyFor(device), mark: "ring" }] : markers,
      spotlight: device && asked ? [keyFor(device)] : [],
      chosen: device && asked ? `setting.${device.id}` : "",
      legend: legendOf(new Set([...markers, ...looks.values()].map(({ tone }) => tone)), faultType),
      onChoose(key) {
        const picked = layout.devices.find(
          (one) => key === keyFor(one) || key === keyOf("section", one.section),
        );
        if (picked) chooseDevice(picked.id);
      },
    })}
  </section>`;
}

/** @type {(tones: Set<string | undefined>, faultType: Selection["faultType"]) => unknown} */
function legendOf(tones, faultType) {
  /** @type {Record<string, string>} */
  const words = { ...text.actions, ...text.marks };
  /** @type {(tone: string, icon: unknown, label: string) => unknown} */
  const entry = (tone, icon, label) => (tones.has(tone) ? legendEntry(tone, icon, label) : nothing);
  return [
    ...Object.entries(SIGNS).map(([tone, sign]) =>
      entry(
        tone,
        svg`<g class="marker badge ${tone}" transform="scale(1.4)"><path d=${MARKS.badge} /><text dy="0.35em">${sign}</text></g>`,
        words[tone],
      ),
    ),
    entry(
      "violation",
      svg`<g class="marker diamond violation"><path d=${MARKS.diamond} /></g>`,
      words.violation,
    ),
    ...Object.entries(text.tones).map(([tone, label]) =>
      entry(`fuse-${tone}`, SWATCH, label(text.faultTypes[faultType].toLowerCase())),
    ),
  ];
}
