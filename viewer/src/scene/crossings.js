import { distance, lengths, lerp } from "#scene/paths";

/** @import { Layering } from "#data/cables" */
/** @import { Changes } from "#data/changes" */
/** @import { Point } from "#data/reader" */

/**
 * @typedef {object} Crossing
 * @property {Point} point
 * @property {number} sine Of the angle between the cables.
 * @property {{robot: number, along: number}} over With the distance from its base.
 * @property {{robot: number, along: number}} under
 */

/**
 * Where two paths on the ground cross, and how far along each.
 * @param {Point[]} a
 * @param {Point[]} b
 */
function* intersections(a, b) {
  for (let i = 1; i < a.length; i++) {
    const [ux, uy] = [a[i][0] - a[i - 1][0], a[i][1] - a[i - 1][1]];
    for (let j = 1; j < b.length; j++) {
      const [vx, vy] = [b[j][0] - b[j - 1][0], b[j][1] - b[j - 1][1]];
      const [wx, wy] = [b[j - 1][0] - a[i - 1][0], b[j - 1][1] - a[i - 1][1]];
      const cross = ux * vy - uy * vx;
      const s = (wx * vy - wy * vx) / cross;
      const r = (wx * uy - wy * ux) / cross;
      if (!(s >= 0 && s < 1 && r >= 0 && r < 1)) continue;
      const [u, v] = [Math.hypot(ux, uy), Math.hypot(vx, vy)];
      yield {
        point: lerp(a[i - 1], a[i], s),
        sine: Math.abs(cross) / (u * v),
        along: [lengths(a)[i - 1] + s * u, lengths(b)[j - 1] + r * v],
      };
    }
  }
}

/**
 * Whether the pair's first cable is the one on top at `point`.
 * @param {Exclude<Layering, "apart">} layering
 * @param {Point} point
 */
function firstOnTop(layering, point) {
  if (typeof layering === "string") return layering === "a";
  const [a, b] = [layering.a, layering.b].map((places) =>
    Math.min(...places.map((place) => distance(place, point))),
  );
  return a <= b;
}

/**
 * The crossings of the cables as they are drawn at `t`. Which is on top is the checker's word.
 * @param {Point[][]} cables
 * @param {Map<number, Changes<Layering>>} layerings
 * @param {number} t
 * @param {number} nextFrame A crossing that appears between two frames is recorded in the second.
 */
export function crossingsAt(cables, layerings, t, nextFrame) {
  /** @type {Crossing[]} */
  const crossings = [];
  for (const [pair, changes] of layerings) {
    let layering = changes.at(t) ?? "apart";
    if (layering === "apart") layering = changes.at(nextFrame) ?? "apart";
    if (layering === "apart") continue;
    const robots = [Math.floor(pair / cables.length), pair % cables.length];
    for (const { point, sine, along } of intersections(cables[robots[0]], cables[robots[1]])) {
      const sides = robots.map((robot, side) => ({ robot, along: along[side] }));
      const [over, under] = firstOnTop(layering, point) ? sides : sides.reverse();
      crossings.push({ point, sine, over, under });
    }
  }
  return crossings;
}
