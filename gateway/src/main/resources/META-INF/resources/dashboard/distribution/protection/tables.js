/** A case's settings, its violations, and the fuses that it no longer saves. */
import { html, nothing } from "lit";
import { csvButton } from "../../download.js";
import { figure, setting } from "../../format.js";
import { head, stepThroughRows } from "../../widgets.js";
import { showDrawing } from "../selection.js";
import { text as network } from "../text.js";
import { measured } from "./margins.js";
import { chooseDevice } from "./selection.js";
import { text } from "./text.js";

/** @import { Case, FaultType, Margin, Setting } from "./types.js" */

/** @param {string[]} figures */
const cells = (figures) => figures.map((shown) => html`<td class="figure">${shown}</td>`);

/**
 * A click also brings the chart into view, but stepping through the rows by keyboard does not.
 *
 * @type {(device: string | undefined, faultType?: FaultType) => (event: MouseEvent) => void}
 */
const pick = (device, faultType) => (event) => {
  chooseDevice(device, faultType);
  if (event.detail > 0) showDrawing();
};

/** @type {(device: Setting, unit: "phase" | "ground") => string[]} */
function unitCells(device, unit) {
  const [pickupA, slow, fast] = [
    device[`${unit}PickupA`],
    device[`${unit}SlowDial`],
    device[`${unit}FastDial`],
  ];
  if (!pickupA) return ["", "", ""];
  const noFast = device.type === "recloser" ? text.blocked : "";
  return [
    setting(pickupA),
    slow ? setting(slow) : figure(undefined),
    fast ? setting(fast) : noFast,
  ];
}

/** @type {(layout: Case, chosen: Setting | undefined) => unknown} */
export function settingsTable({ devices }, chosen) {
  const { columns } = text;
  const units = Object.values(text.faultTypes).flatMap((unit) => [
    columns.pickup(unit),
    columns.slow(unit),
    columns.fast(unit),
  ]);
  /** @param {Setting} device */
  function row(device) {
    const { id, type, section, action, movedFrom, loadA, ratingA } = device;
    return html`<tr class="choosable" data-device=${id} @click=${pick(id)}>
      <th scope="row"><button class="link" aria-pressed=${device === chosen}>${id}</button></th>
      <td>${network.schematic.symbols[type]}</td>
      <td>${section}</td>
      <td class=${action}>${movedFrom ? text.movedFrom(movedFrom) : text.actions[action]}</td>
      ${cells([figure(loadA), ratingA ? `${ratingA}K` : "", ...unitCells(device, "phase"), ...unitCells(device, "ground")])}
    </tr>`;
  }
  /** @param {Setting} device */
  const rank = ({ action, phasePickupA }) => (action === "remove" ? 2 : phasePickupA ? 0 : 1);
  return html`<section class="card groups settings">
    <h2>
      ${text.settings} <small>${devices.length}</small>${csvButton("settings", () => devices)}
    </h2>
    <p class="note">${text.settingsNote}</p>
    <div class="scroll" @keydown=${stepThroughRows(() => chooseDevice(undefined))}>
      <table>
        ${head([columns.device, columns.type, columns.section, columns.action], [columns.load, columns.link, ...units])}
        <tbody>
          ${[...devices].sort((a, b) => rank(a) - rank(b)).map(row)}
        </tbody>
      </table>
    </div>
  </section>`;
}

/** @type {(layout: Case) => unknown} */
export function violationTable({ violations, newViolations }) {
  if (violations.length === 0) return nothing;
  const { columns } = text;
  const fresh = new Set(newViolations.map(({ message }) => message));
  const rows = violations
    .map((margin) => ({ ...margin, new: fresh.has(margin.message) }))
    .sort((a, b) => Number(b.new) - Number(a.new));
  /** @param {Margin & {new: boolean}} margin */
  function row(margin) {
    const { rule, faultType, device, upstream, section, message } = margin;
    const { actual, limit } = measured(margin);
    return html`<tr class="choosable" @click=${pick(device, faultType)}>
      <th scope="row">
        <button class="link" aria-pressed="false">${text.rules[rule]}</button>
        ${margin.new ? html`<span class="badge breached">${text.fresh}</span>` : nothing}
        <small lang="en">${message}</small>
      </th>
      <td>${device}</td>
      <td>${upstream}</td>
      <td>${section}</td>
      <td>${faultType && text.faultTypes[faultType]}</td>
      ${cells([actual, limit])}
    </tr>`;
  }
  return html`<section class="card groups violations">
    <h2>${text.violations} <small>${rows.length}</small>${csvButton("violations", () => rows)}</h2>
    ${fresh.size > 0 ? html`<p class="note">${text.freshNote}</p>` : nothing}
    <div class="scroll" @keydown=${stepThroughRows(() => chooseDevice(undefined))}>
      <table>
        ${head([columns.rule, columns.device, columns.upstream, columns.section, columns.fault], [columns.actual, columns.limit])}
        <tbody>
          ${rows.map(row)}
        </tbody>
      </table>
    </div>
  </section>`;
}

/** @type {(layout: Case) => unknown} */
export function lostSavingTable({ lostSavings }) {
  if (lostSavings.length === 0) return nothing;
  const { columns } = text;
  return html`<section class="card groups lost-savings">
    <h2>
      ${text.lost}
      <small>${lostSavings.length}</small>${csvButton("lost-savings", () => lostSavings)}
    </h2>
    <p class="note">${text.lostNote}</p>
    <div class="scroll" @keydown=${stepThroughRows(() => chooseDevice(undefined))}>
      <table>
        ${head([network.schematic.symbols.fuse, network.schematic.symbols.recloser, columns.section, columns.fault])}
        <tbody>
          ${lostSavings.map(
            ({ fuse, recloser, section, faultType }) =>
              html`<tr class="choosable" @click=${pick(fuse, faultType)}>
                <th scope="row"><button class="link" aria-pressed="false">${fuse}</button></th>
                <td>${recloser}</td>
                <td>${section}</td>
                <td>${text.faultTypes[faultType]}</td>
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
  </section>`;
}
