import { multiples, roundStep } from "#scene/extent";
import { emphasis, robotColour, theme } from "#theme";
import { drawRoofs } from "#views/top-roofs";

/** @import { Flight } from "#data/flight" */
/** @import { Point } from "#data/reader" */
/** @import { State } from "#store" */
/** @import { Pen } from "#views/pen" */

/** @typedef {{min: number[], max: number[], scale: number}} Sight What is seen, at px to a metre. */

/**
 * A closed ring round the box.
 * @type {(box: {min: number[], max: number[]}) => Point[]}
 */
export const outline = ({ min, max }) => [
  [min[0], min[1], 0],
  [max[0], min[1], 0],
  [max[0], max[1], 0],
  [min[0], max[1], 0],
  [min[0], min[1], 0],
];

/**
 * Lines across the box, at round coordinates.
 * @type {(box: {min: number[], max: number[]}, step: number, origin: number[]) => Point[][]}
 */
export function gridLines({ min, max }, step, origin) {
  /** @type {(x: number, y: number) => Point} */
  const point = (x, y) => [x, y, 0];
  return [
    ...multiples(min[0], max[0], step, origin[0]).map((x) => [point(x, min[1]), point(x, max[1])]),
    ...multiples(min[1], max[1], step, origin[1]).map((y) => [point(min[0], y), point(max[0], y)]),
  ];
}

/**
 * The scenario's own coordinates along the lower and left edges.
 * @type {(pen: Pen, sight: Sight, step: number, origin: number[]) => void}
 */
function drawCoordinates(pen, { min, max, scale }, step, origin) {
  const { context } = pen;
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  context.font = `11px ${theme.font}`;
  context.textAlign = "left";
  context.textBaseline = "middle";
  for (const axis of [0, 1]) {
    const [low, high] = [min[axis] + 40 / scale, max[axis] - 24 / scale];
    for (const at of multiples(low, high, step, origin[axis])) {
      const [x, y] = pen.project(axis === 0 ? [at, min[1], 0] : [min[0], at, 0]);
      const text = `${Number((at + origin[axis]).toFixed(decimals))} m`.replace("-", "\u2212");
      const { width } = context.measureText(text);
      const [left, middle] = axis === 0 ? [x - width / 2, y - 11] : [x + 7, y];
      pen.ink(theme.ground, 0.85).context.fillRect(left - 3, middle - 8, width + 6, 15);
      pen.ink(theme.muted).context.fillText(text, left, middle);
    }
  }
}

/**
 * Draws what does not change with time.
 * @type {(pen: Pen, sight: Sight, flight: Flight, state: State) => void}
 */
export function drawSite(pen, sight, flight, { layers, selected }) {
  const { origin, workspace } = flight;
  const far = Math.max(...origin.map(Math.abs)) >= 1e4;
  const step = roundStep((far ? 90 : 55) / sight.scale);
  pen.ink(theme.ground).areas([outline(workspace)]);
  pen.ink(theme.grid).lines(gridLines(sight, step, origin), 1);
  pen.ink(theme.muted, 0.5).lines([outline(workspace)], 1);
  if (flight.taut) {
    drawRoofs(pen, sight, flight);
  } else {
    const rings = flight.obstacles.map(({ ring }) => ring);
    pen.ink(theme.obstacle).areas(rings);
    // The outline keeps walls in sight when they are thinner than a pixel.
    pen.lines(rings, 0.6);
  }

  for (const { index, goals, radius } of flight.robots) {
    const strength = emphasis(index, selected);
    if (layers.tracks) {
      pen.ink(robotColour(index), selected === index ? 0.7 : 0.3 * strength);
      pen.lines([flight.tracks[index].positions], 1);
    }
    pen.ink(robotColour(index), 0.9 * strength);
    for (const goal of goals) {
      pen.circle(goal, Math.max(4.5, 0.45 * radius * sight.scale), 1.4);
      pen.circle(goal, 1.6);
    }
  }
  drawCoordinates(pen, sight, step, origin);
}
