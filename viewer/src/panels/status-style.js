import { blank } from "#dom";
import { colour, theme } from "#theme";

/** @import { Status } from "#data/history" */

/**
 * How a status looks in the timeline. Each differs in height or hatching as well as in colour.
 * @typedef {{label: string, colour: string, height: number, hatch: number[]}} Look
 */

/** @type {(label: string, name: string, height: number, hatch?: number[]) => Look} */
const look = (label, name, height, hatch = []) => ({ label, colour: colour(name), height, hatch });

/** @type {Record<string, Look>} */
const looks = {
  moving: look("Moving", "moving", 1),
  arrived: look("Arrived", "resting", 0.25),
  at_rest: look("At rest", "resting", 0.25),
  waiting: look("Waiting", "waiting", 1, [1]),
  giving_way: look("Giving way", "giving-way", 1, [-1]),
  no_answer: look("No answer", "muted", 1, [0]),
  braking: look("Braking", "ink", 1, [-1]),
  stopped: look("Stopped", "ink", 0.6),
  retired: look("Retired", "muted", 0.6, [1]),
};
const stuck = look("Cannot go on", "bad", 1, [1, -1]);
const troubled = look("Held up", "waiting", 0.6, [1, -1]);

/** In the legend's order. */
export const allLooks = [...Object.values(looks), troubled, stuck];

/** @param {Status} status */
export const lookOf = (status) => looks[status.activity] ?? (status.impossible ? stuck : troubled);

/** @type {Map<Look, HTMLCanvasElement>} */
const tiles = new Map();

/** @param {Look} style */
function tile(style) {
  const size = 6;
  const canvas = document.createElement("canvas");
  const context = blank(canvas, size, size);
  context.fillStyle = style.colour;
  context.fillRect(0, 0, size, size);
  [context.strokeStyle, context.lineWidth] = [theme.card, 1.1];
  for (const slant of style.hatch) {
    for (const x of [-size / 2, size / 2, 1.5 * size]) {
      context.moveTo(x - slant * size, 1.5 * size);
      context.lineTo(x + slant * size, -size / 2);
    }
  }
  context.stroke();
  tiles.set(style, canvas);
  return canvas;
}

/**
 * Paints one stretch of a status, centred in a row of this height.
 * @type {(context: CanvasRenderingContext2D, style: Look, left: number, right: number, height: number) => void}
 */
export function paint(context, style, left, right, height) {
  if (style.hatch.length === 0) {
    context.fillStyle = style.colour;
  } else {
    const image = tiles.get(style) ?? tile(style);
    const pattern = /** @type {CanvasPattern} */ (context.createPattern(image, "repeat"));
    pattern.setTransform(context.getTransform().inverse());
    context.fillStyle = pattern;
  }
  context.fillRect(left, (height * (1 - style.height)) / 2, right - left, height * style.height);
}
