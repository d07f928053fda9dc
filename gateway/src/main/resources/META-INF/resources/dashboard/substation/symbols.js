/** The symbols, each in a square of 20 around the origin and fed from above. */
import { nothing, svg } from "lit";

/** @import { Mark } from "./marks.js" */
/** @import { Element } from "./types.js" */

/** @type {(element: Pick<Element, "type" | "shuntMvar">, open: boolean) => unknown} */
export function symbol({ type, shuntMvar }, open) {
  switch (type) {
    case "bus":
      return svg`<path class="busbar" d="M-10 0H10" />`;
    case "breaker":
      return svg`<path d="M0-10V-7M0 7V10" />
        <rect class=${open ? "hollow" : "solid"} x="-7" y="-7" width="14" height="14" />`;
    case "disconnector":
      return svg`<path d="M0-10V-7M-4.5-7H4.5M0 10V7${open ? "L-9-4" : "V-7"}" />
        <circle class="solid" cy="7" r="1.3" />`;
    case "circuit":
      return svg`<path d="M0-10V9M-6 1L0 9L6 1" />`;
    case "generator":
      return svg`<circle class="hollow" r="9.5" /><path d="M-5.5 0q2.75-7 5.5 0t5.5 0" />`;
    case "load":
      return svg`<path d="M0-10V-3" /><path class="solid" d="M-6.5-3H6.5L0 9Z" />`;
    case "shunt":
      return (shuntMvar ?? 0) < 0
        ? svg`<path d="M0-10V-8c7 0 7 4 0 4c7 0 7 4 0 4c7 0 7 4 0 4V6M-6 6H6M-3 9.5H3" />`
        : svg`<path d="M0-10V-5M-7-5H7M-7-1H7M0-1V6M-6 6H6M-3 9.5H3" />`;
  }
}

/**
 * What stands behind a marked symbol. Each mark has a shape of its own, so none relies on colour.
 *
 * @param {Mark[]} marks
 */
export function halo(marks) {
  if (marks.includes("failed")) return svg`<polygon class="halo failed" points=${STAR} />`;
  if (marks.includes("opened")) return svg`<circle class="halo opened" r="12.5" />`;
  if (marks.includes("closed")) return svg`<path class="halo closed" d="M0-15L14 0L0 15L-14 0Z" />`;
  if (!marks.includes("lost")) return nothing;
  return svg`<rect class="halo lost" x="-12" y="-12" width="24" height="24" rx="2" />`;
}

const STAR = Array.from({ length: 20 }, (_, i) => {
  const [radius, angle] = [i % 2 === 0 ? 15.5 : 11.5, (Math.PI * i) / 10];
  return `${(radius * Math.sin(angle)).toFixed(1)},${(radius * Math.cos(angle)).toFixed(1)}`;
}).join(" ");
