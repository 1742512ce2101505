import { bracket } from "#data/changes";

/** @import { Point } from "#data/reader" */

/** @type {(a: Point, b: Point, share: number) => Point} */
export const lerp = (a, b, share) => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
  a[2] + share * (b[2] - a[2]),
];

/** @type {(a: Point, b: Point) => number} */
export const distance = (a, b) =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

/** @type {(point: Point, z?: number) => Point} */
export const grounded = (point, z = 0) => [point[0], point[1], z];

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/**
 * The distance along the path to each of its points.
 * @param {Point[]} path
 */
export function lengths(path) {
  let sum = 0;
  return path.map((point, i) => (sum += i > 0 ? distance(path[i - 1], point) : 0));
}

/**
 * The path's point at `at`, on a scale that has `marks` at its points.
 * @param {Point[]} path
 * @param {number[]} marks Ascending, such as lengths or times.
 * @param {number} at
 */
export function pointAt(path, marks, at) {
  const { before, after, share } = bracket(marks, at);
  return lerp(path[before], path[after], share);
}

/**
 * The part of the path between two places on the scale of `marks`.
 * @type {(path: Point[], marks: number[], from: number, to: number) => Point[]}
 */
export const between = (path, marks, from, to) => [
  pointAt(path, marks, from),
  ...path.slice(bracket(marks, from).after, bracket(marks, to).before + 1),
  pointAt(path, marks, to),
];

/**
 * A path part of the way from one to another, which keeps the bends of both.
 * @param {Point[]} first
 * @param {Point[]} second
 * @param {number} share
 */
export function morph(first, second, share) {
  const [a, b] = [first, second].map((path) => {
    const marks = lengths(path);
    return marks.map((mark) => mark / (marks[marks.length - 1] || 1));
  });
  return [...a, ...b]
    .sort((x, y) => x - y)
    .map((at) => lerp(pointAt(first, a, at), pointAt(second, b, at), share));
}

/**
 * What is left of the path for a robot that is somewhere along it.
 * @param {Point[]} path
 * @param {Point} position
 */
export function ahead(path, position) {
  let next = path.length;
  let least = Infinity;
  for (let i = 1; i < path.length; i++) {
    const [a, b] = [path[i - 1], path[i]];
    const detour = distance(a, position) + distance(position, b) - distance(a, b);
    if (detour < least) [next, least] = [i, detour];
  }
  return [position, ...path.slice(next)];
}
