/** What part of the plane is in view, and the gestures that move it. The address holds it as `at`. */
import { currentRoute } from "../../route.js";
import { readView, spellView, windowOf } from "./plane.js";

/** @import { Box } from "../../canvas.js" */
/** @import { Atlas } from "./atlas.js" */
/** @import { Point, Size, View } from "./plane.js" */

export const ZOOM_STEP = 1.6;
const KEY_STEP_PIXELS = 60;
const FINE_STEP_PIXELS = 6;
const CLICK_SLOP_PIXELS = 4;
const MARGIN_PIXELS = 40;
/** Pixels a metre: the closest that the map goes by itself, and at all. */
const [CLOSE_SCALE, CLOSEST_SCALE] = [1, 30];
const SETTLE_MS = 250;

export class Camera {
  /** @type {Size} */
  size = { width: 0, height: 0 };
  /** Whether the last press became a drag, and so is no click. */
  dragged = false;

  #atlas;
  #onChange;
  /** @type {View | undefined} undefined while it is fitted */
  #moved;
  /** @type {string | undefined} */
  #spelt;
  #settling = 0;
  /** @type {Map<number, Point>} the pointers that are down */
  #pointers = new Map();

  /**
   * @param {() => Atlas} atlas
   * @param {() => void} onChange
   */
  constructor(atlas, onChange) {
    this.#atlas = atlas;
    this.#onChange = onChange;
  }

  get view() {
    return this.#moved ?? this.#fitting(this.#atlas().box);
  }

  /** Takes the view from the address if somebody else put it there, and says whether it did. */
  readAddress() {
    const spelt = currentRoute().choices.get("at") ?? undefined;
    if (spelt === this.#spelt) return false;
    this.stop();
    this.#spelt = spelt;
    this.#moved = readView(this.#atlas().plane, spelt ?? "");
    return this.#moved !== undefined;
  }

  stop() {
    clearTimeout(this.#settling);
  }

  /** Not through `choose`, since the rest of the page need not be drawn again. */
  #writeAddress() {
    const { choices } = currentRoute();
    this.#spelt = this.#moved && spellView(this.#atlas().plane, this.#moved);
    if (this.#spelt) choices.set("at", this.#spelt);
    else choices.delete("at");
    const [page] = location.hash.split("?");
    history.replaceState(history.state, "", choices.size ? `${page}?${choices}` : page);
  }

  /** @param {View | undefined} view undefined for the whole network */
  moveTo(view) {
    const { left, top, right, bottom } = this.#atlas().box;
    const slack = view ? this.size.height / view.scale / 2 : 0;
    this.#moved = view && {
      x: Math.max(left - slack, Math.min(right + slack, view.x)),
      y: Math.max(top - slack, Math.min(bottom + slack, view.y)),
      scale: view.scale,
    };
    this.stop();
    this.#settling = setTimeout(() => this.#writeAddress(), SETTLE_MS);
    this.#onChange();
  }

  /** @param {Box} part moved to only if it is hidden, or too small to make out */
  reveal(part) {
    const { left, top, right, bottom } = windowOf(this.view, this.size);
    const inView =
      left <= part.left && part.right <= right && top <= part.top && part.bottom <= bottom;
    const fitted = this.#fitting(part);
    if (!inView || this.view.scale < fitted.scale / 4) this.moveTo(fitted);
  }

  /** @type {(box: Box) => View} */
  #fitting({ left, top, right, bottom }) {
    /** @param {number} pixels */
    const room = (pixels) => Math.max(1, pixels - 2 * MARGIN_PIXELS);
    const scale = Math.min(
      room(this.size.width) / (right - left),
      room(this.size.height) / (bottom - top),
      CLOSE_SCALE * this.#unit(),
    );
    return { x: (left + right) / 2, y: (top + bottom) / 2, scale };
  }

  /** In metres. Coordinates in an unknown unit are taken to span 10 km. */
  #unit() {
    const { plane, box } = this.#atlas();
    const span = Math.max(box.right - box.left, box.bottom - box.top) || 1;
    return plane.metresPerUnit({ x: box.left, y: box.top }) ?? 10_000 / span;
  }

  /**
   * The point of the plane under a pointer.
   *
   * @type {(event: MouseEvent & {currentTarget: Element}) => Point}
   */
  pointAt({ clientX, clientY, currentTarget }) {
    const { x, y, scale } = this.view;
    const frame = currentTarget.getBoundingClientRect();
    return {
      x: x + (clientX - frame.x - frame.width / 2) / scale,
      y: y + (clientY - frame.y - frame.height / 2) / scale,
    };
  }

  /** @type {(dx: number, dy: number) => void} */
  #pan(dx, dy) {
    const { x, y, scale } = this.view;
    this.moveTo({ x: x + dx / scale, y: y + dy / scale, scale });
  }

  /** @type {(factor: number, around?: Point) => void} */
  zoom(factor, around = this.view) {
    const before = this.view;
    const least = this.#fitting(this.#atlas().box).scale / 4;
    const scale = Math.max(least, Math.min(CLOSEST_SCALE * this.#unit(), before.scale * factor));
    const shrink = before.scale / scale;
    this.moveTo({
      x: around.x + (before.x - around.x) * shrink,
      y: around.y + (before.y - around.y) * shrink,
      scale,
    });
  }

  /** @param {PointerEvent & {currentTarget: Element}} event */
  press({ pointerId, clientX, clientY, button, currentTarget }) {
    if (button !== 0) return;
    this.dragged = this.#pointers.size > 0;
    this.#pointers.set(pointerId, { x: clientX, y: clientY });
    currentTarget.setPointerCapture(pointerId);
  }

  /** @param {PointerEvent} event */
  release({ pointerId }) {
    this.#pointers.delete(pointerId);
  }

  /**
   * One pointer drags, and two pinch. Says whether this one is down.
   *
   * @param {PointerEvent} event
   */
  drag({ pointerId, clientX: x, clientY: y }) {
    const last = this.#pointers.get(pointerId);
    if (!last) return false;
    this.dragged ||= Math.hypot(last.x - x, last.y - y) >= CLICK_SLOP_PIXELS;
    if (!this.dragged) return true;
    const other = [...this.#pointers.values()].find((pointer) => pointer !== last);
    this.#pointers.set(pointerId, { x, y });
    this.#pan((last.x - x) / this.#pointers.size, (last.y - y) / this.#pointers.size);
    if (other) {
      const before = Math.hypot(last.x - other.x, last.y - other.y);
      if (before > 0) this.zoom(Math.hypot(x - other.x, y - other.y) / before);
    }
    return true;
  }

  /**
   * The wheel alone scrolls the page, until the map has the focus.
   *
   * @param {WheelEvent & {currentTarget: Element}} event
   */
  wheel(event) {
    if (!event.ctrlKey && !event.metaKey && document.activeElement !== event.currentTarget) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    this.zoom(ZOOM_STEP ** Math.max(-1, Math.min(1, -pixels / 100)), this.pointAt(event));
  }

  /** @type {(event: KeyboardEvent) => Record<string, (() => void) | undefined>} */
  keys({ shiftKey }) {
    const step = shiftKey ? FINE_STEP_PIXELS : KEY_STEP_PIXELS;
    return {
      ArrowLeft: () => this.#pan(-step, 0),
      ArrowRight: () => this.#pan(step, 0),
      ArrowUp: () => this.#pan(0, -step),
      ArrowDown: () => this.#pan(0, step),
      "+": () => this.zoom(ZOOM_STEP),
      "=": () => this.zoom(ZOOM_STEP),
      "-": () => this.zoom(1 / ZOOM_STEP),
      0: () => this.moveTo(undefined),
    };
  }
}
