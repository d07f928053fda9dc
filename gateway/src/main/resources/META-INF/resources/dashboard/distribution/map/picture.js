/** The last picture that the painter sent, shifted and stretched to the view until the next comes. */
import { SYMBOLS } from "../schematic/symbols.js";

/** @import { Atlas } from "./atlas.js" */
/** @import { Colouring, Order, Painting, Pen } from "./painter.js" */
/** @import { Size, View } from "./plane.js" */

const MARGIN_PIXELS = 160;
const MOST_PIXEL_RATIO = 2;

export class Picture {
  canvas = document.createElement("canvas");
  /** The highest rank of the signs that it shows. */
  rank = 0;
  failed = false;

  #worker = new Worker(new URL("painter.js", import.meta.url), { type: "module" });
  /** @type {Partial<Order>} what the painter has yet to be told */
  #news = {};
  /** @type {Order | undefined} being painted */
  #ordered;
  /** @type {Order | undefined} */
  #painted;
  /** @type {{view: View, seen: Size} | undefined} */
  #wanted;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#worker.onmessage = (/** @type {MessageEvent<Painting>} */ { data: { bitmap, rank } }) => {
      [this.#painted, this.#ordered, this.rank] = [this.#ordered, undefined, rank];
      if (this.canvas.width !== bitmap.width || this.canvas.height !== bitmap.height) {
        [this.canvas.width, this.canvas.height] = [bitmap.width, bitmap.height];
      }
      this.canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap);
      if (this.#wanted) this.show(this.#wanted.view, this.#wanted.seen);
      onChange();
    };
    this.#worker.onerror = () => {
      this.failed = true;
      onChange();
    };
  }

  /** Whether it is not yet a picture of the view that is wanted. */
  get busy() {
    return !this.#painted || this.#ordered !== undefined;
  }

  /** @param {Atlas} atlas */
  setShapes({ points, starts, boxes, signs }) {
    this.#news.shapes = { points, starts, boxes, signs };
  }

  /**
   * @param {string[]} tones by element: the classes that colour the schematic too
   * @param {Element} host in whose style they are read
   */
  setTones(tones, host) {
    const names = [...new Set(tones)].sort();
    const { color, backgroundColor } = getComputedStyle(host);
    /** @type {Colouring} */
    const colouring = {
      pens: names.map((name) => penOf(name, host)),
      penOf: Uint8Array.from(tones, (tone) => names.indexOf(tone)),
      ink: color,
      surface: backgroundColor,
      symbols: SYMBOLS,
    };
    this.#news.colouring = colouring;
  }

  /** @type {(view: View, seen: Size) => void} */
  show(view, seen) {
    this.#wanted = { view, seen };
    const painted = this.#painted;
    if (painted) {
      const { width, height } = painted.size;
      const dx = (painted.view.x - view.x) * view.scale + (seen.width - width) / 2;
      const dy = (painted.view.y - view.y) * view.scale + (seen.height - height) / 2;
      const stretch = view.scale / painted.view.scale;
      Object.assign(this.canvas.style, {
        width: `${width}px`,
        height: `${height}px`,
        transform: `translate(${Math.round(dx)}px, ${Math.round(dy)}px) scale(${stretch})`,
      });
    }
    const same = JSON.stringify([view, seen]) === JSON.stringify([painted?.view, painted?.seen]);
    if (this.#ordered || (same && !this.#news.shapes && !this.#news.colouring)) return;
    const size = { width: seen.width + 2 * MARGIN_PIXELS, height: seen.height + 2 * MARGIN_PIXELS };
    this.#ordered = { view, seen, size, pixelRatio: Math.min(devicePixelRatio, MOST_PIXEL_RATIO) };
    this.#worker.postMessage({ ...this.#news, ...this.#ordered });
    this.#news = {};
  }

  close() {
    this.#worker.terminate();
  }
}

/** @type {(tone: string, host: Element) => Pen} */
function penOf(tone, host) {
  const probe = host.appendChild(document.createElement("span"));
  probe.className = `schematic ${tone}`;
  probe.style.color = "var(--tone)";
  const style = getComputedStyle(probe);
  const pen = {
    colour: style.color,
    width: Number(style.getPropertyValue("--width")),
    dashes: style.getPropertyValue("--dashes").match(/\d+/g)?.map(Number) ?? [],
  };
  probe.remove();
  return pen;
}
