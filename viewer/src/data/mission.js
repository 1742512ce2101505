/** @import { Point, Reader } from "#data/reader" */

/**
 * @typedef {object} Robot
 * @property {number} index
 * @property {string} name
 * @property {number} radius
 * @property {number} tether Its cable's length.
 * @property {boolean} flies
 * @property {Point} base
 * @property {Point[]} goals
 */

/** @typedef {{t: number, kind: string, robots: number[]}} Fault */

/**
 * @typedef {object} Obstacle
 * @property {Point[]} ring Anticlockwise.
 * @property {number | null} height Null if nothing flies over it.
 */

/** @param {Reader} data */
export function readMission(data) {
  const origin = [data.real(), data.real()];
  const step = (data.step = data.real());
  const start = data.real();
  const [min, max] = data.path(3);
  /** @type {Robot[]} */
  const robots = data.list((index) => ({
    index,
    name: data.text(),
    radius: data.real(),
    tether: data.real(),
    flies: data.flag(),
    base: data.path(3)[0],
    goals: data.path(3),
  }));
  /** @type {Fault[]} */
  const faults = data.list(() => ({
    t: data.time(),
    kind: data.text(),
    robots: data.list(() => data.count()),
  }));
  return {
    origin,
    step,
    start,
    workspace: { min, max },
    robots,
    faults,
  };
}

/** @param {Reader} data */
export function readSite(data) {
  /** @type {Obstacle[]} */
  const obstacles = [];
  while (!data.done)
    obstacles.push({ ring: data.path(2), height: data.count() * data.step || null });
  return obstacles;
}
