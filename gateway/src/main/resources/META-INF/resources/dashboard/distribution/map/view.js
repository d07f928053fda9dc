/** A distribution network on the map or as a schematic, whichever the address and the model allow. */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { choose, currentRoute } from "../../route.js";
import { switcher } from "../../widgets.js";
import "../schematic/schematic.js";
import { drawingOf, hasCoordinates } from "./atlas.js";
import "./map.js";
import { text } from "./text.js";

/** @import { Look, Marker } from "../schematic/schematic.js" */
/** @import { Distribution } from "../types.js" */

/**
 * @typedef {object} Dress what a view puts on the network
 * @property {(key: string) => Look | undefined} [look]
 * @property {Marker[]} [markers]
 * @property {string[]} [spotlight] the keys to bring into view when `chosen` changes
 * @property {unknown} [legend] list items
 * @property {string} [chosen]
 * @property {{name: string, keys: Set<string>}} [only] a feeder: the map greys the rest
 * @property {(key: string | undefined) => void} [onChoose]
 */

const plain = () => undefined;

/** @type {(model: Distribution, dress: Dress) => unknown} */
export function networkView(model, dress) {
  const { look = plain, markers = [], spotlight = [], legend = nothing, chosen = "", only } = dress;
  /** @param {CustomEvent<string | undefined>} event */
  const chose = ({ detail }) => dress.onChoose?.(detail);
  if (drawingOf(model, currentRoute().choices) === "schematic") {
    return html`<gr-schematic
      .model=${model}
      .only=${only}
      .look=${look}
      .markers=${markers}
      .spotlight=${spotlight}
      .legend=${legend}
      .chosen=${chosen}
      @choose=${chose}
    ></gr-schematic>`;
  }
  /** @param {string} key */
  const greyed = (key) =>
    only?.keys.has(key) || key.startsWith("source.") ? look(key) : { tone: "elsewhere" };
  return html`<gr-map
    .model=${model}
    .look=${only ? greyed : look}
    .markers=${markers}
    .spotlight=${only && !chosen ? only.keys : spotlight}
    .focusName=${only?.name ?? ""}
    .legend=${legend}
    .chosen=${chosen}
    @choose=${chose}
  ></gr-map>`;
}

/**
 * The choice between the two, for a model that has coordinates.
 *
 * @param {Distribution} model
 */
export function drawingSwitcher(model) {
  const shown = drawingOf(model, currentRoute().choices);
  return guard([model, shown], () =>
    hasCoordinates(model)
      ? switcher(text.drawings, shown, (drawing) => choose({ drawing }))
      : nothing,
  );
}
