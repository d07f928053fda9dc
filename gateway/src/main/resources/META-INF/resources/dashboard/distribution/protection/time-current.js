/** A device's time-current chart: its curves and those above it on log-log axes, and its margins. */
import { html, nothing, svg } from "lit";
import { count, setting } from "../../format.js";
import { chart } from "../../plot.js";
import { choose } from "../../route.js";
import { head, switcher } from "../../widgets.js";
import { text as network } from "../text.js";
import { curvesOf, marginsOf, measured } from "./margins.js";
import { text } from "./text.js";

/** @import { Scale } from "../../plot.js" */
/** @import { Selection } from "./selection.js" */
/** @import { Curve, Margin, Setting } from "./types.js" */

const HUES = 5;
const NUMBER_SPACING = 17;

/**
 * The exponents of the powers of ten that enclose the values.
 *
 * @param {(number | undefined)[]} values
 */
function decades(values) {
  const logs = values.flatMap((value) => (value ? [Math.log10(value)] : []));
  const first = Math.floor(Math.min(...logs));
  const length = Math.max(2, Math.ceil(Math.max(...logs)) - first + 1);
  return Array.from({ length }, (_, i) => first + i);
}

/** @param {number[]} exponents */
const between = (exponents) =>
  exponents
    .slice(0, -1)
    .flatMap((power) => [2, 3, 4, 5, 6, 7, 8, 9].map((digit) => power + Math.log10(digit)));

/** @param {number} exponent */
const power = (exponent) => count(Number(`1e${exponent}`));

/** @param {Setting} device */
const nameOf = ({ id, ratingA }) => (ratingA ? `${id} (${ratingA}K)` : id);

/** @type {(selection: Selection) => unknown} */
export function timeCurrent({ layout, device, faultType }) {
  if (!device) return nothing;
  const curves = curvesOf(layout, device.id, faultType);
  const margins = marginsOf(layout, device.id, faultType);
  const chain = [...new Set(curves.map((curve) => curve.device))];
  /** @param {Curve} curve */
  const lookOf = ({ device: id, part }) => `hue-${chain.indexOf(id) % HUES} ${part}`;
  /** @param {Curve} curve */
  function labelOf({ device: id, part }) {
    const owner = layout.devices.find((one) => one.id === id);
    return text.parts[part](owner ? nameOf(owner) : id);
  }
  return html`<section class="card causes time-current">
    <h2>
      <select
        name="device"
        aria-label=${text.columns.device}
        @change=${(/** @type {Event & {target: HTMLSelectElement}} */ event) => choose({ device: event.target.value })}
      >
        ${layout.devices.map((one) => (one === device || (one.action !== "remove" && (one.ratingA ?? one.phasePickupA)) ? html`<option value=${one.id} .selected=${one === device}>${network.schematic.symbols[one.type]} ${nameOf(one)}</option>` : nothing))}
      </select>
      ${switcher(text.faultTypes, faultType, (fault) => choose({ fault }))}
    </h2>
    <div class="scroll">
      ${
        curves.length === 0
          ? html`<p class="placeholder">${text.noCurves}</p>`
          : html`${plot(text.timeCurrent(device.id), curves, margins, lookOf)}
              <ul class="key">
                ${curves.map(
                  (curve) =>
                    html`<li>
                      <svg viewBox="0 0 22 8" aria-hidden="true">
                        <path class="curve ${lookOf(curve)}" d="M0 4H22" /></svg
                      >${labelOf(curve)}
                    </li>`,
                )}
              </ul>`
      }
      ${margins.length === 0 ? nothing : marginTable(margins)}
    </div>
  </section>`;
}

/** @type {(label: string, curves: Curve[], margins: Margin[], lookOf: (curve: Curve) => string) => unknown} */
function plot(label, curves, margins, lookOf) {
  const xs = decades([
    ...curves.flatMap(({ currentsA }) => currentsA),
    ...margins.flatMap(({ currentA, upstreamCurrentA }) => [currentA, upstreamCurrentA]),
  ]);
  const ys = decades([
    ...curves.flatMap(({ seconds }) => seconds),
    ...margins.flatMap(({ seconds, upstreamSeconds }) => [seconds, upstreamSeconds]),
  ]);
  const frame = {
    label,
    width: 480,
    height: 330,
    xs,
    ys,
    formatX: (/** @type {number} */ tick) => `${power(tick)} A`,
    formatY: (/** @type {number} */ tick) => `${power(tick)} s`,
  };
  return chart(frame, (x, y) => {
    const [left, right] = [x(xs[0]), x(xs[xs.length - 1])];
    const [bottom, top] = [y(ys[0]), y(ys[ys.length - 1])];
    /** @type {Scale} */
    const across = (amperes) => x(Math.log10(amperes));
    /** @type {Scale} */
    const up = (seconds) => y(Math.log10(seconds));
    /** @param {number} tick */
    const upright = (tick) => `M${x(tick)} ${top}V${bottom}`;
    /** @param {Curve} curve */
    const points = ({ currentsA, seconds }) =>
      currentsA.map((amperes, i) => `${across(amperes)},${up(seconds[i])}`);
    const bands = curves.flatMap((melting) => {
      const clearing = curves.find(
        ({ device, part }) => device === melting.device && part === "clearing",
      );
      return melting.part === "melting" && clearing
        ? svg`<polygon class="fuse ${lookOf(melting)}" points=${[...points(melting), ...points(clearing).reverse()].join(" ")} />`
        : [];
    });
    return svg`<path class="rule" d=${xs.map(upright).join("")} />
      <path class="rule minor" d=${[...between(xs).map(upright), ...between(ys).map((tick) => `M${left} ${y(tick)}H${right}`)].join("")} />
      ${bands}
      ${curves.map((curve) => svg`<polyline class="curve ${lookOf(curve)}" data-device=${curve.device} points=${points(curve).join(" ")} />`)}
      ${marks(margins, across, up, top, bottom)}`;
  });
}

/**
 * A margin joins two times, each at its device's own current. One with no time is an upright line.
 *
 * @type {(margins: Margin[], x: Scale, y: Scale, top: number, bottom: number) => unknown}
 */
function marks(margins, x, y, top, bottom) {
  /** @type {number[][]} */
  const taken = [];
  return margins.map(({ met, currentA, seconds, upstreamCurrentA, upstreamSeconds }, i) => {
    if (!currentA) return nothing;
    const dots = [
      [currentA, seconds],
      [upstreamCurrentA, upstreamSeconds],
    ].flatMap(([amperes, time]) => (amperes && time ? [[x(amperes), y(time)]] : []));
    const line = dots.length > 0 ? dots : [bottom, top + 8].map((end) => [x(currentA), end]);
    const [endX, endY] = line[line.length - 1];
    const at = [endX + 12, endY];
    while (taken.some(([a, b]) => Math.hypot(a - at[0], b - at[1]) < NUMBER_SPACING - 2)) {
      at[0] += NUMBER_SPACING;
    }
    taken.push(at);
    return svg`<g class="margin ${met ? "met" : "violated"} ${dots.length === 0 ? "upright" : ""}">
      <polyline points=${line.join(" ")} />
      ${dots.map(([cx, cy]) => svg`<circle cx=${cx} cy=${cy} r="2.8" />`)}
      <circle cx=${at[0]} cy=${at[1]} r="7.5" /><text x=${at[0]} y=${at[1]} dy="0.35em">${i + 1}</text>
    </g>`;
  });
}

/** @param {Margin[]} margins */
function marginTable(margins) {
  const { columns } = text;
  return html`<table>
    ${head([columns.rule], [columns.actual, columns.limit])}
    <tbody>
      ${margins.map((margin, i) => {
        const { actual, limit } = measured(margin);
        const { rule, met, upstream, currentA, section } = margin;
        return html`<tr class=${met ? "" : "violated"} title=${margin.message}>
          <th scope="row">
            <b>${i + 1}.</b> ${text.rules[rule]}${upstream && `: ${upstream}`}
            ${met ? nothing : html`<span class="badge breached">${text.violated}</span>`}
            ${typeof currentA === "number" ? html`<small>${text.atCurrent(setting(currentA), section ?? "")}</small>` : nothing}
          </th>
          <td class="figure">${actual}</td>
          <td class="figure">${limit}</td>
        </tr>`;
      })}
    </tbody>
  </table>`;
}
