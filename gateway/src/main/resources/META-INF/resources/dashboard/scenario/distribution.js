/** What can be changed on a section, a load or a source. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { text as network } from "../distribution/text.js";
import { keyOf } from "../distribution/types.js";
import { tidy } from "../format.js";
import { freeId, remove, upsert } from "./changes.js";
import { action, figures, form, menu, tick } from "./controls.js";
import { canOpen, devicesOnLoop } from "./loop.js";
import { text } from "./text.js";

/** @import { Device, DeviceType, Distribution, Section } from "../distribution/types.js" */
/** @import { Edit, Figure } from "./controls.js" */

/** @type {DeviceType[]} */
const TYPES = ["switch", "recloser", "fuse", "sectionaliser", "breaker", "faultIndicator"];

/** @type {import("./controls.js").Editor} */
export const distribution = {
  hint: text.hints.distribution,
  picker: () => nothing,
  chosen: (choices) => choices.get("on") ?? "",
  controls(/** @type {Distribution} */ model, chosen, edit) {
    const section = model.sections.find(({ id }) => keyOf("section", id) === chosen);
    if (section) return sectionControls(model, section, edit);
    const load = model.loads.find(({ id }) => keyOf("load", id) === chosen);
    if (load) {
      return html`<h3>${network.elements.load} ${load.id}</h3>
        ${figures(load, [{ name: "customers" }, { name: "averageKw" }], (row) => edit(upsert("loads", row)))}`;
    }
    const source = model.sources.find(({ id }) => keyOf("source", id) === chosen);
    return (
      source &&
      html`<h3>${network.elements.source} ${source.id}</h3>
        ${
          source.substation
            ? html`<p class="note">${text.fedBy(source.substation)}</p>`
            : figures(source, [{ name: "failuresPerYear" }, { name: "repairHours" }], (row) =>
                edit(upsert("sources", row)),
              )
        }`
    );
  },
};

/**
 * An empty field shows what the section takes from its conductor.
 *
 * @type {(model: Distribution, section: Section) => Figure[]}
 */
function ratesOf({ conductors }, { conductor, lengthKm }) {
  const type = conductors?.find(({ id }) => id === conductor);
  /** @param {number | undefined} perKm */
  const along = (perKm) =>
    perKm === undefined || lengthKm === undefined ? undefined : tidy(perKm * lengthKm);
  return [
    { name: "failuresPerYear", usual: along(type?.failuresPerKmYear) },
    { name: "temporaryFailuresPerYear", usual: along(type?.temporaryFailuresPerKmYear) },
    { name: "repairHours", usual: type?.repairHours },
  ];
}

/** @type {(model: Distribution, section: Section, edit: Edit) => unknown} */
function sectionControls(model, section, edit) {
  const { devices = [] } = model;
  /** @param {FormData} entered */
  function add(entered) {
    const [type, node] = [String(entered.get("type")), String(entered.get("node"))];
    const remote = entered.has("remote") || undefined;
    const id = freeId(`new-${type}`, devices);
    edit(upsert("devices", { id, type, section: section.id, node, remote }));
  }
  const fields = [
    menu(
      "type",
      text.device.type,
      TYPES.map((type) => [type, network.schematic.symbols[type]]),
    ),
    menu(
      "node",
      text.device.end,
      [section.from, section.to].map((node) => [node, node]),
    ),
    tick("remote", text.device.remote),
  ];
  return html`<h3>${network.elements.section} ${section.id}</h3>
    ${figures(section, ratesOf(model, section), (row) => edit(upsert("sections", row)))}
    ${devices
      .filter((device) => device.section === section.id)
      .map((device) => keyed(device.id, deviceControls(model, device, edit)))}
    <h3>${text.device.new}</h3>
    ${form("add", text.device.add, fields, add)}`;
}

/** @type {(model: Distribution, device: Device, edit: Edit) => unknown} */
function deviceControls(model, device, edit) {
  /** @type {(one: Device, open: boolean) => import("./changes.js").Change} */
  const set = (one, open) => upsert("devices", { ...one, normallyOpen: open || undefined });
  const { normallyOpen, remote } = device;
  const loop = normallyOpen ? devicesOnLoop(model, device) : undefined;
  const operate = normallyOpen ? text.device.close : text.device.open;
  return html`<div data-device=${device.id}>
    <h3>${network.schematic.device(device)}</h3>
    ${loop?.length === 0 ? html`<p class="note">${text.device.noneOnLoop}</p>` : nothing}
    ${
      loop?.length
        ? form(
            "transfer",
            text.device.transfer,
            menu(
              "opened",
              text.device.openInstead,
              loop.map((one) => [one.id, network.schematic.device(one)]),
            ),
            (entered) =>
              edit(
                set(device, false),
                ...loop
                  .filter(({ id }) => id === entered.get("opened"))
                  .map((one) => set(one, true)),
              ),
          )
        : nothing
    }
    <div class="actions">
      ${!loop && canOpen(device) ? action("operate", operate, () => edit(set(device, !normallyOpen))) : nothing}
      ${action("remote", remote ? text.device.makeManual : text.device.makeRemote, () => edit(upsert("devices", { ...device, remote: !remote || undefined })))}
      ${action("remove", text.remove, () => edit(remove("devices", device)))}
    </div>
  </div>`;
}
