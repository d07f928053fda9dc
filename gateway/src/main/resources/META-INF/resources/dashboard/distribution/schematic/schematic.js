/**
 * A distribution network as a schematic. It knows no study: a view gives it colours and markers, and
 * hears a `choose` event whose detail is an element's key, or undefined.
 */
import { html, nothing, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { surround } from "../../canvas.js";
import { count } from "../../format.js";
import { PageElement } from "../../widgets.js";
import { text } from "../text.js";
import { idOf } from "../types.js";
import { layOut } from "./layout.js";
import { shortened } from "./runs.js";
import { MARKS, SWATCH, SYMBOLS, legendEntry, symbol } from "./symbols.js";
import { prune, trace } from "./trace.js";

/** @import { Distribution } from "../types.js" */
/** @import { Busbar, Point, Sheet, Wire } from "./layout.js" */
/** @import { Forest, Item } from "./trace.js" */

/**
 * @typedef {object} Look of a source, a section or a load
 * @property {string} tone a class that sets `--tone`, and may set `--width` and `--dashes`
 * @property {string} [words] shown on pointing at it
 *
 * @typedef {object} Marker
 * @property {string} key of a source, a section, a device or a load
 * @property {keyof typeof MARKS} mark a badge stands beside the element, the others on it
 * @property {string} [tone]
 * @property {string} [label] a character or two, for a badge
 */

const MOST_SPANS = 30_000;
const CROWDED_SPANS = 400;
const MARGIN = 70;
const SOURCE_RISE = 34;

/** @type {WeakMap<Distribution, Forest>} */
const forests = new WeakMap();

/** @param {Distribution} model */
export function forestOf(model) {
  const forest = forests.get(model) ?? trace(model);
  forests.set(model, forest);
  return forest;
}

class Schematic extends PageElement {
  /** @override */
  static properties = {
    model: { attribute: false },
    only: { attribute: false },
    look: { attribute: false },
    markers: { attribute: false },
    chosen: { attribute: false },
    spotlight: { attribute: false },
    legend: { attribute: false },
  };

  /** @type {Sheet | undefined} */
  #sheet;
  #spans = 0;
  /** @type {Map<string, {at: Point, aside: Point}[]>} a tie's device is drawn at both its ends */
  #places = new Map();
  /** @type {{key: string | undefined, follow: boolean} | undefined} the last choice made on the drawing */
  #own;

  constructor() {
    super();
    /** @type {Distribution | undefined} */
    this.model = undefined;
    /** @type {{name: string, keys: Set<string>} | undefined} the sections and loads to draw, if not all */
    this.only = undefined;
    /** @type {(key: string) => Look | undefined} */
    this.look = () => undefined;
    /** @type {Marker[]} */
    this.markers = [];
    this.chosen = "";
    /** @type {string[]} the keys to bring into view when a choice is made elsewhere */
    this.spotlight = [];
    /** @type {unknown} list items that explain the tones and the markers */
    this.legend = nothing;
  }

  /**
   * @override
   * @param {Map<string, unknown>} changed
   */
  willUpdate(changed) {
    if (changed.has("chosen") && this.#own?.key !== this.chosen) this.#own = undefined;
    if (!this.model || !(changed.has("model") || changed.has("only"))) return;
    const whole = forestOf(this.model);
    const forest = this.only ? prune(whole, this.only.keys) : whole;
    this.#spans = forest.spans.length;
    this.#sheet = this.#spans > MOST_SPANS ? undefined : layOut(forest);
    this.#places = new Map();
    /** @type {(key: string, at: Point, aside: Point) => void} */
    const place = (key, at, aside) => {
      this.#places.set(key, [...(this.#places.get(key) ?? []), { at, aside }]);
    };
    for (const { root, x, top } of this.#sheet?.busbars ?? []) {
      if (!root.island) place(root.key, { x, y: top - SOURCE_RISE }, { x: 1.5, y: 0 });
    }
    for (const { items, aside } of this.#sheet?.wires ?? []) {
      for (const item of items) if (item.key) place(item.key, item, aside);
    }
  }

  /** @override */
  render() {
    const sheet = this.#sheet;
    if (!sheet)
      return html`<p class="placeholder">${text.schematic.tooLarge(count(MOST_SPANS))}</p>`;
    const content = svg`<g class="schematic ${this.#spans > CROWDED_SPANS ? "crowded" : ""}" @click=${this.#click}>
      ${sheet.wires.filter(({ span }) => span.key === this.chosen).map((wire) => svg`<path class="halo" d=${course(wire)} />`)}
      <g class="wires">${sheet.wires.map((wire) => this.#wire(wire))}</g>
      ${guard([sheet], () => joints(sheet))}
      ${sheet.busbars.map((busbar) => this.#busbar(busbar))}
      ${this.markers.map((marker) => this.#marker(marker))}
      <g class="labels">${guard([sheet], () => sheet.wires.flatMap(labels))}</g>
    </g>`;
    const keys = this.#own ? (this.#own.follow ? [this.chosen] : []) : this.spotlight;
    const boxes = keys
      .flatMap((key) => this.#places.get(key) ?? [])
      .map(({ at: { x, y } }) => ({ left: x, right: x, top: y, bottom: y }));
    return html`${keyed(
        this.only?.name,
        html`<gr-canvas
          label=${text.schematic.label}
          .content=${content}
          .box=${sheet.box}
          .spotlight=${within(sheet.box, surround(boxes, MARGIN))}
          .landmark=${this.#landmark}
          @keydown=${this.#key}
        ></gr-canvas>`,
      )}
      <div class="schematic-legend">
        <ul class="legend">
          ${guard([sheet], () => symbolLegend(sheet))}
        </ul>
        <ul class="legend tones">
          ${this.legend}
        </ul>
      </div>`;
  }

  /** @param {Wire} wire */
  #wire(wire) {
    const { span, island } = wire;
    const look = island || span.kind === "stub" ? undefined : this.look(span.key);
    const name = `${text.elements[span.kind]} ${idOf(span.key)}`;
    const words = island ? text.schematic.leftOut : look?.words;
    return svg`<g class="${span.kind} ${island ? "island" : (look?.tone ?? "")}" data-element=${span.key}><title>${words ? `${name} · ${words}` : name}</title>${guard([wire], () => shapes(wire))}</g>`;
  }

  /** @param {Busbar} busbar */
  #busbar({ root, x, top, bottom }) {
    const bar = svg`<path class="busbar" d="M${x} ${top - 10}V${bottom + 10}" />`;
    if (root.island) {
      return svg`<g class="island">${bar}<g transform="translate(${x} ${top - 14})"><text class="steady" y="-4" text-anchor="middle">${text.schematic.noSource}</text></g></g>`;
    }
    const look = this.look(root.key);
    return svg`<g class="source ${look?.tone ?? ""}" data-element=${root.key}>
      <title>${[`${text.elements.source} ${root.label}`, look?.words].filter(Boolean).join(" · ")}</title>
      <path class="wire" d="M${x} ${top}v${-SOURCE_RISE}" />${bar}
      <g transform="translate(${x} ${top - SOURCE_RISE})"><g class="steady">${symbol("source")}<text y="-19" text-anchor="middle">${shortened(root.label)}</text></g></g>
    </g>`;
  }

  /** @param {Marker} marker */
  #marker({ key, mark, tone = "", label }) {
    return this.#places.get(key)?.map(({ at, aside }) => {
      const off = mark === "badge" ? -17 : 0;
      return svg`<g transform="translate(${at.x} ${at.y})"><g class="steady marker ${mark} ${tone}" data-marks=${key}>
        <g transform="translate(${off * aside.x} ${off * aside.y})"><path d=${MARKS[mark]} /><text dy="0.35em">${label}</text></g>
      </g></g>`;
    });
  }

  /**
   * The chosen element if it is in view, or else the nearest: much of a large sheet is blank.
   *
   * @param {Sheet["box"]} inView
   */
  #landmark = ({ left, top, right, bottom }) => {
    /** @param {Point} point */
    const distance = ({ x, y }) => Math.hypot(x - (left + right) / 2, y - (top + bottom) / 2);
    const chosen = this.#places.get(this.chosen)?.[0].at;
    const seen =
      chosen && left < chosen.x && chosen.x < right && top < chosen.y && chosen.y < bottom;
    const points = seen ? [chosen] : [...this.#places.values()].map(([{ at }]) => at);
    const { x, y } = points.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    return { x, y };
  };

  /**
   * Bound, because it is the canvas that renders it.
   *
   * @param {MouseEvent & {target: Element}} event
   */
  #click = ({ target }) => {
    const key = target.closest("[data-element]")?.getAttribute("data-element") ?? undefined;
    this.#choose(key === this.chosen ? undefined : key, false);
  };

  /** @param {KeyboardEvent} event */
  #key({ key, ctrlKey, metaKey, altKey }) {
    if (key === "Escape") this.#choose(undefined, false);
    const step = { n: 1, p: -1 }[key.toLowerCase()];
    if (!step || ctrlKey || metaKey || altKey || !this.#sheet) return;
    const keys = [
      ...this.#sheet.wires
        .filter(({ span }) => span.kind === "section")
        .map(({ span }) => span.key),
      ...this.#sheet.busbars.filter(({ root }) => !root.island).map(({ root }) => root.key),
    ];
    const now = keys.indexOf(this.chosen);
    this.#choose(keys.at(now < 0 ? Math.min(0, step) : (now + step) % keys.length), true);
  }

  /** @type {(key: string | undefined, follow: boolean) => void} */
  #choose(key, follow) {
    this.#own = { key, follow };
    this.dispatchEvent(new CustomEvent("choose", { detail: key }));
  }
}

/** @type {(sheet: Sheet["box"], part: Sheet["box"] | undefined) => Sheet["box"] | undefined} */
const within = (sheet, part) =>
  part && {
    left: Math.max(sheet.left + 1, part.left),
    top: Math.max(sheet.top + 1, part.top),
    right: Math.min(sheet.right - 1, part.right),
    bottom: Math.min(sheet.bottom - 1, part.bottom),
  };

/** @param {Wire} wire */
const course = ({ from, to, joint = to }) => `M${from.x} ${from.y}L${joint.x} ${joint.y}`;

/**
 * Nodes take no tone: one between two devices is in none of its sections' blocks.
 *
 * @param {Sheet} sheet
 */
const joints = ({ wires }) =>
  svg`<path class="joints" d=${wires.map(({ to, joint }) => (joint ? `M${to.x} ${to.y}L${joint.x} ${joint.y}` : "")).join("")} />`;

/** @param {Wire} wire */
function shapes(wire) {
  const { along, items } = wire;
  const degrees = (Math.atan2(along.y, along.x) * 180) / Math.PI;
  return svg`<path class="target" d=${course(wire)} /><path class="wire" d=${course(wire)} />${items
    .filter(({ shape }) => SYMBOLS[shape])
    .map(({ shape, x, y, device }) => {
      // Only arrows need to point away from the source; the rest keep one face to their labels.
      const turn = SYMBOLS[shape]?.upright ? 0 : device ? Math.abs(degrees) % 180 : degrees;
      return svg`<g class="item ${shape}" transform="translate(${x} ${y}) rotate(${turn})">${
        device && svg`<title>${text.schematic.device(device)}</title>`
      }${symbol(shape, device?.remote)}</g>`;
    })}`;
}

/** @param {Wire} wire */
const labels = ({ items, aside }) =>
  items.map(
    ({ shape, label, x, y }) =>
      svg`<text class=${shape} x=${x + aside.x * (shape === "line" ? 10 : 15)} y=${y + (aside.y ? (SYMBOLS[shape] ? -15 : -11) : 4.5)}
        text-anchor=${["end", "middle", "start"][Math.round(aside.x) + 1]}>${shortened(label)}</text>`,
  );

/** @param {Sheet} sheet */
function symbolLegend({ wires }) {
  /** @type {Item[]} */
  const items = wires.flatMap((wire) => wire.items);
  const used = new Set(["source", ...items.map(({ shape }) => shape)]);
  return [
    ...Object.entries(text.schematic.symbols)
      .filter(([shape]) => used.has(shape))
      .map(([shape, label]) => legendEntry("", symbol(shape), label)),
    items.some(({ device }) => device?.remote)
      ? legendEntry(
          "",
          svg`<g transform="scale(1.6) translate(0 -13)">${symbol("", true)}</g>`,
          text.schematic.remote,
        )
      : nothing,
    wires.some(({ island }) => island)
      ? legendEntry("island", SWATCH, text.schematic.leftOut)
      : nothing,
  ];
}

customElements.define("gr-schematic", Schematic);
