import { Changes } from "#data/changes";

/** @import { Reader } from "#data/reader" */
/** @import { Robot } from "#data/mission" */

const rings = 4;

/**
 * How each robot's cable hangs and the room that is kept for it, or null if cables lie flat.
 * @param {Reader} data
 * @param {Robot[]} robots
 */
export function readCeilings(data, robots) {
  if (data.done) return null;
  /** The parameter of each catenary [m]. */
  const sags = robots.map(() => data.real());
  /** @type {Changes<number[][]>} Of each robot's rings, from the ground up [m]. */
  const radii = new Changes();
  while (!data.done) {
    radii.add(
      data.time(),
      robots.map(() => Array.from({ length: rings }, () => data.count() / 100)),
    );
  }
  return { sags, radii };
}
