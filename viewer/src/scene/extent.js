import { clamp } from "#scene/paths";

/** @import { Flight } from "#data/flight" */

/** @typedef {{min: number[], max: number[], middle: number[], size: number[]}} Extent */

/** @type {(min: number[], max: number[]) => Extent} */
const extent = (min, max) => ({
  min,
  max,
  middle: min.map((low, axis) => (low + max[axis]) / 2),
  size: min.map((low, axis) => max[axis] - low),
});

/**
 * The places that a view should show of a robot. A mistyped goal far outside is not one of them.
 * @param {Flight} flight
 * @param {number} robot
 */
export function placesOf({ robots, tracks, workspace: { min, max } }, robot) {
  const { base, goals } = robots[robot];
  const inside = goals.filter(([x, y]) => x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1]);
  return [base, ...inside, ...tracks[robot].positions];
}

/**
 * The part of the ground where things happen, with some room round it.
 * @param {Flight} flight
 */
export function actionExtent(flight) {
  const min = [Infinity, Infinity];
  const max = [-Infinity, -Infinity];
  for (const { radius, index } of flight.robots) {
    for (const point of placesOf(flight, index)) {
      for (const axis of [0, 1]) {
        min[axis] = Math.min(min[axis], point[axis] - 2 * radius);
        max[axis] = Math.max(max[axis], point[axis] + 2 * radius);
      }
    }
  }
  const room = 0.06 * Math.max(max[0] - min[0], max[1] - min[1]);
  return extent(
    min.map((low) => low - room),
    max.map((high) => high + room),
  );
}

/**
 * The ground to draw: the workspace, and the bases that lie outside it.
 * @param {Flight} flight
 */
export function groundExtent({ workspace, robots }) {
  const [xs, ys] = [0, 1].map((axis) => [
    workspace.min[axis],
    workspace.max[axis],
    ...robots.flatMap(({ base, radius }) => [base[axis] - radius, base[axis] + radius]),
  ]);
  return extent([Math.min(...xs), Math.min(...ys)], [Math.max(...xs), Math.max(...ys)]);
}

/**
 * The least of 1, 2, 5, 10... at any power of ten that is at least `least`.
 * @param {number} least
 */
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(clamp(least, 1e-6, 1e12)));
  return power * ([1, 2, 5].find((factor) => power * factor >= least) ?? 10);
}

/**
 * The places from `low` to `high` that are multiples of `step` once `origin` is added.
 * @type {(low: number, high: number, step: number, origin?: number) => number[]}
 */
export function multiples(low, high, step, origin = 0) {
  const first = Math.ceil((low + origin) / step);
  const length = Math.floor((high + origin) / step) - first + 1;
  return Array.from({ length }, (_, i) => (first + i) * step - origin);
}
