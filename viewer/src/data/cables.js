import { Changes } from "#data/changes";

/** @import { Point, Reader } from "#data/reader" */
/** @import { Robot } from "#data/mission" */

/**
 * How the cables of robots a < b cross: with a on top, with b on top, or interlaced, when each is
 * on top at the places given.
 * @typedef {"apart" | "a" | "b" | {a: Point[], b: Point[]}} Layering
 */

/**
 * The corners of each robot's tight cable.
 * @param {Reader} data
 * @param {Robot[]} robots
 */
export function readTightCables(data, robots) {
  /** @type {Changes<Point[]>[]} */
  const corners = robots.map(() => new Changes());
  while (!data.done) {
    const t = data.time();
    const changes = corners[data.count()];
    const kept = (changes.values.at(-1) ?? []).slice(0, data.count());
    changes.add(t, kept.concat(data.path(2)));
  }
  return corners;
}

/**
 * The layering of each pair of cables that ever cross, by a * robots + b.
 * @param {Reader} data
 */
export function readCrossings(data) {
  /** @type {Layering[]} */
  const simple = ["apart", "a", "b"];
  /** @type {Map<number, Changes<Layering>>} */
  const pairs = new Map();
  while (!data.done) {
    const t = data.time();
    const pair = data.count();
    const changes = pairs.get(pair) ?? new Changes();
    changes.add(t, simple[data.count()] ?? { a: data.path(2), b: data.path(2) });
    pairs.set(pair, changes);
  }
  return pairs;
}

/**
 * The simulated cables during the flight and after the final pull, or null without physics.
 * @param {Reader} data
 */
export function readPhysicalCables(data) {
  if (data.done) return null;
  data.step = data.real();
  const cables = () => data.list(() => data.path(3));
  const pulled = cables();
  /** @type {Changes<Point[][]>} */
  const frames = new Changes();
  while (!data.done) frames.add(data.time(), cables());
  return frames.times.length > 0 ? { frames, pulled } : null;
}
