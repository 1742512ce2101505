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
    base: data.path(2)[0],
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

/**
 * The obstacles, as anticlockwise rings.
 * @param {Reader} data
 */
export function readSite(data) {
  const rings = [];
  while (!data.done) rings.push(data.path(2));
  return rings;
}
