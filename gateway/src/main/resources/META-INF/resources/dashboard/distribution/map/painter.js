/**
 * A worker that paints the network, so that the page never waits for it. A worker has no import map:
 * nothing that it imports may import Lit.
 */
import { elementsIn, placeOf } from "./atlas.js";
import { windowOf } from "./plane.js";

/** @import { Shapes, Sign } from "./atlas.js" */
/** @import { Size, View } from "./plane.js" */

/**
 * @typedef {{colour: string, width: number, dashes: number[]}} Pen
 *
 * @typedef {object} Colouring
 * @property {Pen[]} pens in the order of painting
 * @property {Uint8Array} penOf by element
 * @property {string} ink
 * @property {string} surface
 * @property {Record<string, {path: string, upright?: boolean} | undefined>} symbols
 *
 * @typedef {object} Order shapes and colouring are sent only when they change
 * @property {Shapes} [shapes]
 * @property {Colouring} [colouring]
 * @property {View} view
 * @property {Size} size with a margin that a drag can uncover
 * @property {Size} seen
 * @property {number} pixelRatio
 *
 * @typedef {{bitmap: ImageBitmap, rank: number}} Painting with the highest rank of its signs
 */

/** By rank: with more signs than this in view, that rank and those above it are left out. */
const MOST_SIGNS = [500, 80, 120, 240];
const MOST_LABELS = 40;
const CROWDED_ELEMENTS = 1500;
/** The cost of a path grows faster than its length. */
const LINES_IN_A_PATH = 32;
const SIGN_PIXELS = 12;
const MOST_HIDDEN_SIGNS = 15;
const SIGN_SCALE = 0.8;

const canvas = new OffscreenCanvas(1, 1);
const context = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
/** @type {Shapes} */
let shapes;
/** @type {Colouring} */
let colouring;

addEventListener("message", (/** @type {MessageEvent<Order>} */ { data: order }) => {
  shapes = order.shapes ?? shapes;
  colouring = order.colouring ?? colouring;
  const { size, pixelRatio } = order;
  canvas.width = Math.round(size.width * pixelRatio);
  canvas.height = Math.round(size.height * pixelRatio);
  context.scale(pixelRatio, pixelRatio);
  context.translate(size.width / 2, size.height / 2);
  paintLines(order);
  const rank = paintSigns(order);
  const bitmap = canvas.transferToImageBitmap();
  postMessage({ bitmap, rank }, { transfer: [bitmap] });
});

/** @param {Order} order */
function paintLines({ view, size }) {
  const { x, y, scale } = view;
  const { points, starts, boxes } = shapes;
  const elements = elementsIn(shapes, windowOf(view, size));
  const crowded = elements.length > CROWDED_ELEMENTS;
  context.lineCap = "butt";
  context.lineJoin = crowded ? "bevel" : "round";
  colouring.pens.forEach((pen, number) => {
    const width = pen.width * (crowded ? 0.65 : 1);
    context.strokeStyle = context.fillStyle = pen.colour;
    context.lineWidth = width;
    context.setLineDash(pen.dashes);
    context.beginPath();
    let lines = 0;
    for (const element of elements) {
      if (colouring.penOf[element] !== number) continue;
      const across = (boxes[4 * element + 2] - boxes[4 * element]) * scale;
      const down = (boxes[4 * element + 3] - boxes[4 * element + 1]) * scale;
      if (across + down < width) {
        const left = (boxes[4 * element] - x) * scale - width / 2;
        const top = (boxes[4 * element + 1] - y) * scale - width / 2;
        context.fillRect(left, top, across + width, down + width);
        continue;
      }
      const first = starts[element];
      context.moveTo((points[first] - x) * scale, (points[first + 1] - y) * scale);
      for (let i = first + 2; i < starts[element + 1]; i += 2) {
        context.lineTo((points[i] - x) * scale, (points[i + 1] - y) * scale);
      }
      if (++lines % LINES_IN_A_PATH === 0) {
        context.stroke();
        context.beginPath();
      }
    }
    context.stroke();
  });
  context.setLineDash([]);
}

/** @type {(view: View, size: Size) => Sign[]} */
function signsIn(view, size) {
  const { left, top, right, bottom } = windowOf(view, size);
  return shapes.signs.filter(({ x, y }) => left <= x && x <= right && top <= y && y <= bottom);
}

/**
 * Whether too many signs would hide each other, as they do in a town at the edge of an empty view.
 *
 * @type {(signs: Sign[], scale: number) => boolean}
 */
function overlap(signs, scale) {
  const places = signs.map((sign) => placeOf(sign, scale));
  /** @param {number} pixels */
  const cells = (pixels) =>
    new Set(
      places.map(
        ({ x, y }) => `${Math.floor((x * scale) / pixels)} ${Math.floor((y * scale) / pixels)}`,
      ),
    ).size;
  // Those that are in one and the same place would never come apart.
  return cells(0.001) - cells(SIGN_PIXELS) > MOST_HIDDEN_SIGNS;
}

/** @param {Order} order */
function paintSigns({ view, size, seen }) {
  const inView = signsIn(view, seen);
  /** @param {number} rank */
  const upTo = (rank) => inView.filter((sign) => sign.rank <= rank);
  const crowdedRank = MOST_SIGNS.findIndex(
    (most, rank) => upTo(rank).length > most || (rank > 1 && overlap(upTo(rank), view.scale)),
  );
  const rank = (crowdedRank < 0 ? MOST_SIGNS.length : crowdedRank) - 1;
  const labelled = crowdedRank < 0 && inView.filter(({ label }) => label).length <= MOST_LABELS;
  context.font = "11px system-ui, sans-serif";
  context.lineJoin = "round";
  if (labelled)
    paintLabels(
      inView.toSorted((a, b) => a.rank - b.rank),
      view,
    );
  for (const sign of signsIn(view, size)) if (sign.rank <= rank) paintSign(sign, view);
  return rank;
}

/**
 * A label that would run into an earlier one is left out.
 *
 * @type {(signs: Sign[], view: View) => void}
 */
function paintLabels(signs, view) {
  /** @type {{left: number, right: number, line: number}[]} */
  const written = [];
  [context.strokeStyle, context.fillStyle, context.lineWidth] = [
    colouring.surface,
    colouring.ink,
    3,
  ];
  for (const sign of signs.filter(({ label }) => label)) {
    const { x, y } = placeOf(sign, view.scale);
    const [left, line] = [(x - view.x) * view.scale + SIGN_PIXELS, (y - view.y) * view.scale - 5];
    const right = left + context.measureText(sign.label).width;
    const near = written.filter((other) => Math.abs(other.line - line) < SIGN_PIXELS);
    if (near.some((other) => other.left < right && left < other.right)) continue;
    written.push({ left, right, line });
    context.strokeText(sign.label, left, line);
    context.fillText(sign.label, left, line);
  }
}

/** @type {(sign: Sign, view: View) => void} */
function paintSign(sign, view) {
  const { ink, surface, symbols, pens, penOf } = colouring;
  const { shape, angle, element } = sign;
  const { x, y } = placeOf(sign, view.scale);
  const tone = pens[penOf[element]].colour;
  const path = new Path2D(symbols[shape]?.path);
  context.save();
  context.translate((x - view.x) * view.scale, (y - view.y) * view.scale);
  context.scale(SIGN_SCALE, SIGN_SCALE);
  if (!symbols[shape]?.upright) context.rotate(angle);
  [context.strokeStyle, context.lineWidth] = [surface, 5];
  context.stroke(path);
  const solid = shape === "breaker" || shape === "faultIndicator";
  context.fillStyle = solid ? ink : shape === "load" ? tone : surface;
  context.fill(path);
  [context.strokeStyle, context.lineWidth] = [ink, 1.5];
  context.stroke(path);
  context.restore();
}
