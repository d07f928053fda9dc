/**
 * A distribution network where it lies. Like the schematic it knows no study: a view gives it colours
 * and markers, and hears a `choose` event whose detail is an element's key, or undefined.
 */
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { read } from "../../api.js";
import { count } from "../../format.js";
import { text as page } from "../../text.js";
import { PageElement } from "../../widgets.js";
import { forestOf } from "../schematic/schematic.js";
import { SWATCH, legendEntry, symbol } from "../schematic/symbols.js";
import { text as network } from "../text.js";
import { idOf } from "../types.js";
import { atlasOf, boxAround, elementAt, elementsIn, signAt } from "./atlas.js";
import { Camera, ZOOM_STEP } from "./camera.js";
import { overlay, pinsOf, scaleBar } from "./overlay.js";
import { Picture } from "./picture.js";
import { windowOf } from "./plane.js";
import { text } from "./text.js";
import { tilesOf } from "./tiles.js";

/** @import { Look, Marker } from "../schematic/schematic.js" */
/** @import { Distribution } from "../types.js" */
/** @import { Point } from "./plane.js" */

const POINTER_REACH_PIXELS = 10;
const SIGHT_REACH_PIXELS = 60;
const darkness = matchMedia("(prefers-color-scheme: dark)");

class NetworkMap extends PageElement {
  /** @override */
  static properties = {
    model: { attribute: false },
    look: { attribute: false },
    markers: { attribute: false },
    chosen: { attribute: false },
    spotlight: { attribute: false },
    focusName: { attribute: false },
    legend: { attribute: false },
  };

  #camera = new Camera(
    () => this.#atlas,
    () => this.requestUpdate(),
  );
  /** @type {Picture | undefined} */
  #picture;
  /** @type {import("./overlay.js").Pin[]} */
  #pins = [];
  /** @type {{url: string, attribution?: string} | undefined} */
  #tileServer;
  #tilesFail = false;
  /** @type {{key: string | undefined} | undefined} the last choice made on the map */
  #own;
  #pointedAt = "";
  /** @type {Set<string>} the keys that no source reaches */
  #cutOff = new Set();
  /** What is to be done at the next update. */
  #due = { shapes: true, tones: true, reveal: false };
  #listening = new AbortController();
  #resizes = new ResizeObserver(([{ contentRect }]) => {
    const { width, height } = contentRect;
    this.#camera.size = { width: Math.round(width), height: Math.round(height) };
    this.requestUpdate();
  });

  constructor() {
    super();
    /** @type {Distribution} */
    this.model = { sources: [], sections: [], loads: [] };
    /** @type {(key: string) => Look | undefined} */
    this.look = () => undefined;
    /** @type {Marker[]} */
    this.markers = [];
    this.chosen = "";
    /** @type {Iterable<string>} the keys to bring into view when a choice is made elsewhere */
    this.spotlight = [];
    /** The name of a part that is chosen as a whole, such as a feeder. */
    this.focusName = "";
    /** @type {unknown} list items that explain the tones and the markers */
    this.legend = nothing;
  }

  get #atlas() {
    return atlasOf(this.model);
  }

  /** @override */
  connectedCallback() {
    super.connectedCallback();
    this.#picture = new Picture(() => this.requestUpdate());
    this.#due = { shapes: true, tones: true, reveal: false };
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    const recolour = () => {
      this.#due.tones = true;
      this.requestUpdate();
    };
    darkness.addEventListener("change", recolour, { signal });
    addEventListener("hashchange", () => this.requestUpdate(), { signal });
    this.#findTileServer();
  }

  /** @override */
  disconnectedCallback() {
    super.disconnectedCallback();
    this.#listening.abort();
    this.#resizes.disconnect();
    this.#camera.stop();
    this.#picture?.close();
  }

  async #findTileServer() {
    // The map needs no tiles, and the page says so when the gateway does not answer.
    const settings = await read("/api/settings").catch(() => ({}));
    this.#tileServer = /** @type {{tiles?: {url: string}}} */ (settings).tiles;
    this.requestUpdate();
  }

  /**
   * @override
   * @param {Map<string, unknown>} changed
   */
  willUpdate(changed) {
    const due = this.#due;
    due.shapes ||= changed.has("model");
    due.tones ||= changed.has("model") || changed.has("look");
    if (changed.has("chosen") && this.#own?.key !== (this.chosen || undefined)) {
      due.reveal ||= this.chosen !== "";
      this.#own = undefined;
    }
    due.reveal ||= changed.has("focusName");
    if (this.#camera.readAddress()) due.reveal = false;
    if (changed.has("model")) {
      const { roots, spans } = forestOf(this.model);
      const cutOff = spans.filter(({ kind, root }) => kind !== "stub" && roots[root].island);
      this.#cutOff = new Set(cutOff.map(({ key }) => key));
    }
    if (changed.has("model") || changed.has("markers")) {
      this.#pins = pinsOf(this.#atlas, this.markers);
    }
    if (due.reveal && this.#camera.size.width > 0) {
      due.reveal = false;
      const { numbers } = this.#atlas;
      const lit = [...this.spotlight].flatMap((key) => numbers.get(key) ?? []);
      const part = boxAround(this.#atlas, lit);
      if (part) this.#camera.reveal(part);
      else if (!this.chosen) this.#camera.moveTo(undefined);
    }
  }

  /** @override */
  updated() {
    const [picture, ground, due] = [this.#picture, this.querySelector(".ground"), this.#due];
    if (!picture || !ground || !this.isConnected) return;
    if (due.shapes) {
      this.#resizes.observe(ground);
      picture.setShapes(this.#atlas);
    }
    if (due.tones) {
      const tones = this.#atlas.keys.map((key) => this.#lookOf(key)?.tone ?? "");
      picture.setTones(tones, ground);
    }
    due.shapes = due.tones = false;
    if (this.#camera.size.width > 0) picture.show(this.#camera.view, this.#camera.size);
    ground.ariaBusy = String(picture.busy);
  }

  /** @override */
  render() {
    const [atlas, camera, picture] = [this.#atlas, this.#camera, this.#picture];
    const { view, size } = camera;
    const remarks = [
      picture?.failed && text.notPainted,
      atlas.unplaced > 0 && text.unplaced(count(atlas.unplaced)),
      this.#tileServer && !atlas.plane.tiled && text.noTilesFor(this.model.crs),
      this.#tilesFail && text.tilesFail,
    ];
    return html`<div class="frame">
        <div
          class="ground"
          role="application"
          tabindex="0"
          aria-label="${text.label}. ${text.keys}"
          @pointerdown=${camera.press.bind(camera)}
          @pointermove=${this.#point}
          @pointerup=${camera.release.bind(camera)}
          @pointercancel=${camera.release.bind(camera)}
          @pointerleave=${() => this.#describe("")}
          @wheel=${camera.wheel.bind(camera)}
          @click=${this.#click}
          @keydown=${this.#key}
        >
          ${this.#tiles()} ${picture?.canvas}
          ${overlay(atlas, this.chosen, this.#pins, view, size, picture?.rank ?? 0)}
        </div>
        <p class="pointed">${this.#pointedAt || this.#wordsFor(this.chosen)}</p>
        <p class="remarks" role="status">${remarks.filter(Boolean).join(" ")}</p>
        ${scaleBar(atlas, view)}
        <p class="credit">${atlas.plane.tiled ? this.#tileServer?.attribution : nothing}</p>
        <div class="zoom" title=${text.keys}>
          <button aria-label=${page.zoom.in} @click=${() => camera.zoom(ZOOM_STEP)}>+</button>
          <button aria-label=${page.zoom.out} @click=${() => camera.zoom(1 / ZOOM_STEP)}>−</button>
          <button name="fit" @click=${() => camera.moveTo(undefined)}>${page.zoom.fit}</button>
        </div>
      </div>
      <div class="schematic-legend">
        <ul class="legend">
          ${guard([atlas], () => this.#symbolLegend())}
          ${this.#cutOff.size > 0 ? legendEntry("island", SWATCH, network.schematic.leftOut) : nothing}
        </ul>
        <ul class="legend tones">
          ${guard([this.legend], () => this.legend)}
        </ul>
      </div>`;
  }

  #tiles() {
    const { view, size } = this.#camera;
    if (!this.#tileServer || !this.#atlas.plane.tiled || size.width === 0) return nothing;
    /** @param {Event & {target: HTMLElement}} event */
    const settled = ({ type, target }) => {
      this.#tilesFail = target.hidden = type === "error";
      this.requestUpdate();
    };
    return repeat(
      tilesOf(this.#tileServer.url, view, size),
      ({ url }) => url,
      ({ url, left, top, side }) =>
        html`<img
          alt=""
          referrerpolicy="strict-origin"
          src=${url}
          style="translate: ${left}px ${top}px; width: ${side}px; height: ${side}px"
          @load=${settled}
          @error=${settled}
        />`,
    );
  }

  #symbolLegend() {
    const used = new Set(this.#atlas.signs.map(({ shape }) => shape));
    return Object.entries(network.schematic.symbols)
      .filter(([shape]) => used.has(shape))
      .map(([shape, label]) => legendEntry("", symbol(shape), label));
  }

  /** @type {(key: string) => Look | undefined} */
  #lookOf(key) {
    return this.#cutOff.has(key)
      ? { tone: "island", words: network.schematic.leftOut }
      : this.look(key);
  }

  /** @param {string} key */
  #wordsFor(key) {
    if (!this.#atlas.numbers.has(key)) return "";
    const table = /** @type {"source" | "section" | "load"} */ (key.slice(0, key.indexOf(".")));
    const name = `${network.elements[table]} ${idOf(key)}`;
    return [name, this.#lookOf(key)?.words].filter(Boolean).join(" · ");
  }

  /** @type {(point: Point, reachPixels: number) => {key?: string, device?: import("../types.js").Device}} */
  #find(point, reachPixels) {
    const { scale } = this.#camera.view;
    const sign = signAt(this.#atlas, point, scale, this.#picture?.rank ?? 0);
    const element = sign?.element ?? elementAt(this.#atlas, point, reachPixels / scale);
    return { key: this.#atlas.keys[element ?? -1], device: sign?.device };
  }

  /** @param {PointerEvent & {currentTarget: Element}} event */
  #point(event) {
    if (this.#camera.drag(event)) return;
    const { key = "", device } = this.#find(this.#camera.pointAt(event), POINTER_REACH_PIXELS);
    const words = [device && network.schematic.device(device), this.#wordsFor(key)];
    this.#describe(words.filter(Boolean).join(" · "));
  }

  /** @param {string} words */
  #describe(words) {
    if (words !== this.#pointedAt) this.requestUpdate();
    this.#pointedAt = words;
  }

  /** @param {MouseEvent & {currentTarget: Element}} event */
  #click(event) {
    if (this.#camera.dragged) return;
    const { key } = this.#find(this.#camera.pointAt(event), POINTER_REACH_PIXELS);
    this.#choose(key === this.chosen ? undefined : key);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ...this.#camera.keys(event),
      Enter: () => this.#choose(this.#find(this.#camera.view, SIGHT_REACH_PIXELS).key),
      Escape: () => this.#choose(undefined),
      n: () => this.#step(1),
      p: () => this.#step(-1),
    };
    const action = actions[event.key] ?? actions[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.#describe("");
    action();
  }

  /** @param {number} step through the elements in view */
  #step(step) {
    const { keys, numbers } = this.#atlas;
    const inView = elementsIn(this.#atlas, windowOf(this.#camera.view, this.#camera.size));
    const now = inView.indexOf(numbers.get(this.chosen) ?? -1);
    this.#choose(keys[inView.at(now < 0 ? Math.min(0, step) : (now + step) % inView.length) ?? -1]);
  }

  /** @param {string | undefined} key */
  #choose(key) {
    this.#own = { key };
    this.dispatchEvent(new CustomEvent("choose", { detail: key }));
  }
}

customElements.define("gr-map", NetworkMap);
