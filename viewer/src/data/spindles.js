/** @import { Reader } from "#data/reader" */
/** @import { Robot } from "#data/mission" */

/**
 * The sizes of the room that is kept for each taut cable [m], or null if cables are slack.
 * @param {Reader} data
 * @param {Robot[]} robots
 */
export function readSpindles(data, robots) {
  if (data.done) return null;
  const times = data.list(() => data.time());
  const sizes = robots.map(() => ({
    skin: data.real(),
    sags: data.series(times.length),
    bows: data.series(times.length),
  }));
  return { times, sizes };
}
