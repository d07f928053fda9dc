/** A drawing that can be moved and zoomed, by pointer or by keyboard. It starts fitted to its panel. */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { text } from "./text.js";
import { PageElement } from "./widgets.js";

/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */
/** @typedef {{x: number, y: number, scale: number}} View the point in the middle, and pixels a unit */

const LARGEST_FITTED_SCALE = 1.5;
const LARGEST_SCALE = 4;
const SMALLEST_LEGIBLE_SCALE = 0.5;
const ZOOM_STEP = 1.4;
const KEY_STEP_PIXELS = 60;
const CLICK_SLOP_PIXELS = 4;

/** @type {(boxes: Box[], margin: number) => Box | undefined} */
export function surround(boxes, margin) {
  if (boxes.length === 0) return undefined;
  return {
    left: boxes.reduce((least, box) => Math.min(least, box.left), Infinity) - margin,
    top: boxes.reduce((least, box) => Math.min(least, box.top), Infinity) - margin,
    right: boxes.reduce((most, box) => Math.max(most, box.right), -Infinity) + margin,
    bottom: boxes.reduce((most, box) => Math.max(most, box.bottom), -Infinity) + margin,
  };
}

class Canvas extends PageElement {
  /** @override */
  static properties = {
    content: { attribute: false },
    box: { attribute: false },
    spotlight: { attribute: false },
    landmark: { attribute: false },
    label: {},
  };

  /** @type {View | undefined} undefined while it is fitted */
  #moved;
  #size = { width: 1, height: 1 };
  /** @type {{x: number, y: number, view: View} | undefined} */
  #grip;
  #resizes = new ResizeObserver(([{ contentRect }]) => {
    this.#size = { width: contentRect.width || 1, height: contentRect.height || 1 };
    this.requestUpdate();
  });

  constructor() {
    super();
    /** @type {unknown} an SVG template */
    this.content = nothing;
    /** @type {Box} around all of it */
    this.box = { left: 0, top: 0, right: 1, bottom: 1 };
    /** @type {Box | undefined} a part to bring into view, if it is hidden or too small to read */
    this.spotlight = undefined;
    /** @type {(inView: Box) => {x: number, y: number} | undefined} where to zoom in, if not on the middle */
    this.landmark = () => undefined;
    this.label = "";
  }

  /** @override */
  connectedCallback() {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  /** @override */
  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  /**
   * @override
   * @param {Map<string, unknown>} changed
   */
  willUpdate(changed) {
    const part = this.spotlight;
    if (!part || !changed.has("spotlight") || this.#size.width === 1) return;
    if (JSON.stringify(part) === JSON.stringify(changed.get("spotlight"))) return;
    const { left, top, right, bottom } = this.#window();
    const inView =
      left <= part.left && part.right <= right && top <= part.top && part.bottom <= bottom;
    const { scale } = this.#view();
    if (inView && scale >= SMALLEST_LEGIBLE_SCALE) return;
    const fitted = this.#fitting(part);
    this.#moved = { ...fitted, scale: Math.min(fitted.scale, Math.max(scale, 0.8)) };
  }

  /** @override */
  render() {
    const { left, top, right, bottom } = this.#window();
    const { scale } = this.#view();
    return html`
      <svg
        class=${scale < SMALLEST_LEGIBLE_SCALE ? "far" : ""}
        style="--scale: ${scale}"
        viewBox="${left} ${top} ${right - left} ${bottom - top}"
        role="img"
        tabindex="0"
        aria-label="${this.label}. ${text.zoom.hint}"
        @pointerdown=${this.#grab}
        @pointermove=${this.#drag}
        @wheel=${this.#wheel}
        @keydown=${this.#key}
      >
        ${guard([this.content], () => this.content)}
      </svg>
      <div class="zoom" title=${text.zoom.hint}>
        <button aria-label=${text.zoom.in} @click=${() => this.#closeIn()}>+</button>
        <button aria-label=${text.zoom.out} @click=${() => this.#zoom(1 / ZOOM_STEP)}>−</button>
        <button @click=${() => this.#show(undefined)}>${text.zoom.fit}</button>
      </div>
    `;
  }

  /** @type {(box: Box) => View} */
  #fitting({ left, top, right, bottom }) {
    const { width, height } = this.#size;
    const scale = Math.min(width / (right - left), height / (bottom - top), LARGEST_FITTED_SCALE);
    return { x: (left + right) / 2, y: (top + bottom) / 2, scale };
  }

  #view() {
    return this.#moved ?? this.#fitting(this.box);
  }

  #window() {
    const { x, y, scale } = this.#view();
    const [dx, dy] = [this.#size.width / scale / 2, this.#size.height / scale / 2];
    return { left: x - dx, top: y - dy, right: x + dx, bottom: y + dy };
  }

  /** @param {View | undefined} view */
  #show(view) {
    const { left, top, right, bottom } = this.box;
    this.#moved = view && {
      x: Math.max(left, Math.min(right, view.x)),
      y: Math.max(top, Math.min(bottom, view.y)),
      scale: view.scale,
    };
    this.requestUpdate();
  }

  /** @type {(from: View, dx: number, dy: number) => void} */
  #pan({ x, y, scale }, dx, dy) {
    this.#show({ x: x + dx / scale, y: y + dy / scale, scale });
  }

  /**
   * Zooms around a point, given in pixels from the middle.
   *
   * @type {(factor: number, dx?: number, dy?: number) => void}
   */
  #zoom(factor, dx = 0, dy = 0) {
    const before = this.#view();
    const scale = Math.min(LARGEST_SCALE, before.scale * factor);
    const shift = 1 / before.scale - 1 / scale;
    const view = { x: before.x + dx * shift, y: before.y + dy * shift, scale };
    this.#show(scale > this.#fitting(this.box).scale ? view : undefined);
  }

  #closeIn() {
    this.#moved = { ...this.#view(), ...this.landmark(this.#window()) };
    this.#zoom(ZOOM_STEP);
  }

  /** @param {PointerEvent} event */
  #grab({ clientX, clientY }) {
    this.#grip = { x: clientX, y: clientY, view: this.#view() };
  }

  /** @param {PointerEvent & {currentTarget: Element}} event */
  #drag({ buttons, clientX, clientY, currentTarget, pointerId }) {
    if (buttons !== 1) this.#grip = undefined;
    if (!this.#grip) return;
    const [dx, dy] = [this.#grip.x - clientX, this.#grip.y - clientY];
    if (Math.hypot(dx, dy) < CLICK_SLOP_PIXELS) return;
    // Capturing also keeps the end of a drag from clicking on what lies under it.
    currentTarget.setPointerCapture(pointerId);
    this.#pan(this.#grip.view, dx, dy);
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { x, y, width, height } = this.getBoundingClientRect();
    const factor = ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 50));
    this.#zoom(factor, event.clientX - x - width / 2, event.clientY - y - height / 2);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ArrowLeft: () => this.#pan(this.#view(), -KEY_STEP_PIXELS, 0),
      ArrowRight: () => this.#pan(this.#view(), KEY_STEP_PIXELS, 0),
      ArrowUp: () => this.#pan(this.#view(), 0, -KEY_STEP_PIXELS),
      ArrowDown: () => this.#pan(this.#view(), 0, KEY_STEP_PIXELS),
      "+": () => this.#closeIn(),
      "=": () => this.#closeIn(),
      "-": () => this.#zoom(1 / ZOOM_STEP),
      0: () => this.#show(undefined),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}

customElements.define("gr-canvas", Canvas);
