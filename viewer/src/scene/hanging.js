import { bracket } from "#data/changes";

/** @import { Flight } from "#data/flight" */
/** @import { Point } from "#data/reader" */

/** A cable below this lies on the ground [m]. */
const groundHeight = 0.25;

/**
 * The rings of a robot's ceiling, from the ground up, and how far back its cable leaves the ground.
 * @param {Flight} flight
 * @param {number} robot
 * @param {Point} position
 * @param {number} t
 * @returns {{rings: {centre: Point, radius: number}[], span: number}}
 */
export function hangingAt({ ceilings }, robot, [x, y, z], t) {
  if (!ceilings || z <= groundHeight) return { rings: [], span: 0 };
  const { before, after, share } = bracket(ceilings.radii.times, t);
  const [first, second] = [before, after].map((frame) => ceilings.radii.values[frame][robot]);
  const sag = ceilings.sags[robot];
  return {
    rings: first.map((radius, k) => ({
      centre: [x, y, groundHeight + ((z - groundHeight) * k) / (first.length - 1)],
      radius: radius + share * (second[k] - radius),
    })),
    span: sag > 0 ? sag * Math.acosh(1 + z / sag) : 0,
  };
}
