/** The symbols of the schematic, drawn about the origin for a line that runs to the right. */
import { html, nothing, svg } from "lit";

/** @type {(radius: number, x?: number) => string} */
const circle = (radius, x = 0) =>
  `M${x - radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;

/** @type {Record<string, {path: string, upright?: boolean} | undefined>} */
export const SYMBOLS = {
  source: { path: `${circle(13)}M-7 0q3.5-8 7 0t7 0`, upright: true },
  breaker: { path: "M-7-7h14v14h-14z" },
  recloser: { path: `${circle(9)}M-3 5v-10h3.5a2.7 2.7 0 0 1 0 5.4h-3.5h3l3.5 4.6`, upright: true },
  sectionaliser: {
    path: "M-8-8h16v16h-16zM3.5-3.5c-2-3-7-1.5-6.5 1s6.5 2 6.5 5s-5.5 3.5-7 1",
    upright: true,
  },
  fuse: { path: "M-8-4h16v8h-16zM-8 0h16" },
  switch: { path: `${circle(2.5, -7)}${circle(2.5, 7)}M-5-1.5L9-5` },
  open: { path: `${circle(2.5, -7)}${circle(2.5, 7)}M-5.5-2L3-11` },
  faultIndicator: { path: "M0 0v-9l9 3l-9 3", upright: true },
  transformer: { path: `${circle(7, -4.5)}${circle(7, 4.5)}` },
  load: { path: "M-6-8l14 8l-14 8z" },
  onward: { path: "M-4-5l6 5l-6 5M1-5l6 5l-6 5" },
};

/** Radio waves beside a device that is worked from afar. */
const REMOTE = "M-3 11q3 3 6 0M-5.5 13.5q5.5 5 11 0";

/** @type {(shape: string, remote?: boolean) => unknown} */
export const symbol = (shape, remote) =>
  svg`${shape === "open" || shape === "switch" ? svg`<path class="gap" d="M-7-4h14v8h-14z" />` : nothing}<path
    class="symbol ${shape}" d=${SYMBOLS[shape]?.path ?? ""} />${remote ? svg`<path class="waves" d=${REMOTE} />` : nothing}`;

/** What a view can put on an element. */
export const MARKS = {
  star: "M0-15l3.5 8l8.5-3.5l-3.5 8l7 4.5l-8.5 2l1 9l-8-5.5l-8 5.5l1-9l-8.5-2l7-4.5l-3.5-8l8.5 3.5z",
  ring: circle(14),
  diamond: "M0-17l17 17l-17 17l-17-17z",
  badge: circle(8.5),
};

/** @type {(classNames: string, icon: unknown, label: string) => unknown} */
export const legendEntry = (classNames, icon, label) =>
  html`<li>
    <svg class="schematic ${classNames}" viewBox="-18 -18 36 36" aria-hidden="true">${icon}</svg
    >${label}
  </li>`;

/** A length of wire, for a legend. */
export const SWATCH = svg`<path class="wire" d="M-17 0H17" />`;
