/** The words of the map. */
import { inLanguage } from "../../language.js";
import { pt } from "./text.pt.js";

export const en = {
  drawings: { map: "Map", schematic: "Schematic" },
  label: "Map of the network",
  keys: "Drag or use the arrow keys to move. The wheel, + and − zoom. Enter chooses what is in the middle, and N and P step through what is in view.",
  find: "Find by id",
  notFound: "No section, device, load or source has this id.",
  unplaced: (/** @type {string} */ sections) =>
    `Sections with no usable coordinates, which only the schematic shows: ${sections}.`,
  noTilesFor: (/** @type {string | undefined} */ crs) =>
    `No background: ${crs ? `tiles do not line up with ${crs}` : "the model has no crs"}.`,
  tilesFail: "The tile server does not answer, so there is no background.",
  notPainted: "The map could not be painted. Reload the page, or use the schematic.",
};

export const text = inLanguage({ en, pt });
