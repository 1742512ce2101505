/** @import { Reader } from "#data/reader" */
/** @import { Robot } from "#data/mission" */

/**
 * Each robot's position and measures, at times that all share. A measure keeps the worst value
 * since the frame before, and is null if the flight does not have it.
 * @param {Reader} data
 * @param {Robot[]} robots
 */
export function readMotion(data, robots) {
  const times = data.list(() => data.time());
  const measure = () => (data.flag() ? data.series(times.length) : null);
  const tracks = robots.map(() => ({
    positions: data.path(3),
    /** Zero unless every axis and sign has the same one. */
    speedLimit: data.real(),
    accelerationLimit: data.real(),
    speedEstimated: data.flag(),
    accelerationEstimated: data.flag(),
    /** As a share of the limit. */
    speed: measure(),
    acceleration: measure(),
    cableUsed: measure(),
    clearance: measure()?.map((crowding) => -crowding) ?? null,
    trackingError: measure(),
  }));
  return { times, tracks };
}
