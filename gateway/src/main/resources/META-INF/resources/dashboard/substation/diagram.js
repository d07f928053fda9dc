/** The single-line diagram and its legend, with the chosen contingency lit up. */
import { html, nothing, svg } from "lit";
import { surround } from "../canvas.js";
import { choose } from "../route.js";
import { chooseSubject } from "./causes.js";
import { LINE_HEIGHT } from "./layout/labels.js";
import { layOut } from "./layout/layout.js";
import { deadensWires, isOpen, marksOf } from "./marks.js";
import { halo, symbol } from "./symbols.js";
import { text } from "./text.js";
import { isTerminal } from "./types.js";

/** @import { Diagram, Shape, Wire } from "./layout/sheet.js" */
/** @import { Mark } from "./marks.js" */
/** @import { Selection } from "./selection.js" */
/** @import { Element, Substation } from "./types.js" */

const HOP_RADIUS = 6;
const HUB_GAP = 15;
const SPOTLIGHT_MARGIN = 18;

/** @type {WeakMap<Substation, Diagram>} */
const layouts = new WeakMap();

/** @type {(model: Substation, selection: Selection | undefined) => unknown} */
export function diagram(model, selection) {
  const layout = layouts.get(model) ?? layOut(model);
  layouts.set(model, layout);
  const contingency = selection?.contingency;
  const terminal = selection?.chosen.group === "terminal" ? selection.chosen.indices.id : undefined;
  const shapes = layout.shapes.map((shape) => ({
    shape,
    marks: marksOf(shape.element, contingency),
    chosen: !contingency && shape.element.id === (selection?.element ?? terminal),
  }));
  const dead = new Set(
    shapes.filter((s) => deadensWires(s.shape.element, s.marks)).map((s) => s.shape.element.id),
  );
  /** @param {{elements: string[]}} part */
  const state = ({ elements }) => (elements.some((id) => dead.has(id)) ? "dead" : "");
  const content = svg`<g class="single-line">
    ${layout.wires.map((wire) => svg`<path class="wire ${state(wire)}" d=${path(wire)} />`)}
    ${shapes.map(({ shape, marks, chosen }) => draw(shape, marks, chosen))}
    ${layout.dots.map((dot) => svg`<circle class="dot ${state(dot)}" cx=${dot.x} cy=${dot.y} r="3" />`)}
  </g>`;
  const lit = shapes.filter(({ marks, chosen }) => chosen || marks.length > 0);
  return html`<section class="card diagram">
    <gr-canvas
      label=${text.diagram}
      .content=${content}
      .box=${layout.box}
      .spotlight=${surround(
        lit.flatMap(({ shape }) => [shape.box, shape.labelBox]),
        SPOTLIGHT_MARGIN,
      )}
    ></gr-canvas>
    ${legend(model, contingency !== undefined)}
  </section>`;
}

/** @param {Wire} wire */
function path({ left, top, right, bottom, hops, under }) {
  const r = HOP_RADIUS;
  const crossings = [...hops, ...under]
    .sort((a, b) => a - b)
    .map((y) =>
      hops.includes(y)
        ? `V${y - r}a${r} ${r} 0 0 1 0 ${2 * r}`
        : `V${y - HUB_GAP}m0 ${2 * HUB_GAP}`,
    );
  return `M${left} ${top}${crossings.join("")}L${right} ${bottom}`;
}

/** @type {(shape: Shape, marks: Mark[], chosen: boolean) => unknown} */
function draw({ element, x, y, box, degrees, hub, label, labelBox }, marks, chosen) {
  const open = isOpen(element, marks);
  const terminal = isTerminal(element);
  const classes = [...marks, open && "open", chosen && "chosen", terminal && "terminal"];
  const width = box.right - box.left;
  const body =
    element.type === "bus"
      ? svg`<rect class="glow" x=${box.left - 4} y=${y - 5} width=${width + 8} height="10" rx="5" />
          <g transform="translate(${box.left} ${y}) scale(0.8)">${halo(marks)}</g>
          <path class="busbar" d="M${box.left} ${y}H${box.right}" />`
      : svg`${hub ? svg`<rect class="hub" x=${box.left} y=${box.top} width=${width} height=${box.bottom - box.top} rx="4" />` : nothing}
          <g transform="translate(${x} ${y}) rotate(${degrees})">
            <circle class="glow" r="13" />${halo(marks)}${symbol(element, open)}
          </g>`;
  const middle = (labelBox.left + labelBox.right) / 2;
  return svg`<g
    class="element ${element.type} ${classes.filter(Boolean).join(" ")}"
    data-element=${element.id}
    @click=${() => (terminal ? chooseSubject(`terminal.${element.id}`) : choose({ element: chosen ? undefined : element.id, contingency: undefined }))}
  >
    <title>${tooltip(element, marks)}</title>
    ${body}
    ${label.map(
      (line, i) =>
        svg`<text x=${middle} y=${labelBox.top + (i + 0.8) * LINE_HEIGHT}>${line}</text>`,
    )}
  </g>`;
}

/** @type {(element: Element, marks: Mark[]) => string} */
const tooltip = ({ id, type, name, normallyOpen }, marks) =>
  [`${text.types[type]} ${id}`, name, normallyOpen && text.normallyOpen]
    .concat(marks.map((mark) => text.marks[mark]))
    .filter(Boolean)
    .join("\n");

/** @type {(model: Substation, lit: boolean) => unknown} */
function legend({ elements }, lit) {
  /** @type {(label: string, icon: unknown) => unknown} */
  const entry = (label, icon) =>
    html`<li>
      <svg class="single-line" viewBox="-17 -17 34 34" aria-hidden="true">${icon}</svg>${label}
    </li>`;
  const breaker = /** @type {const} */ ({ type: "breaker" });
  const disconnector = /** @type {const} */ ({ type: "disconnector" });
  const entries = lit
    ? [
        entry(text.marks.failed, halo(["failed"])),
        entry(text.marks.opened, svg`${halo(["opened"])}${symbol(breaker, true)}`),
        entry(text.marks.closed, svg`${halo(["closed"])}${symbol(disconnector, false)}`),
        entry(text.marks.dead, svg`<path class="wire dead" d="M-16 0H16" />`),
        entry(text.marks.lost, svg`${halo(["lost"])}${symbol({ type: "circuit" }, false)}`),
      ]
    : Object.entries(text.types).flatMap(([type, label]) => {
        const example = elements.find((element) => element.type === type);
        return example ? [entry(label, symbol(example, false))] : [];
      });
  const open = lit ? undefined : elements.find((element) => element.normallyOpen);
  return html`<ul class="legend">
    ${entries}${open && entry(text.normallyOpen, symbol(open, true))}
  </ul>`;
}
