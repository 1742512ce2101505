import { bracket } from "#data/changes";
import { crossingsAt } from "#scene/crossings";
import { hangingAt } from "#scene/hanging";
import { ahead, grounded, morph, pointAt } from "#scene/paths";
import { sagging, spindleAt } from "#scene/spindle";

/** @import { Flight } from "#data/flight" */

/** @typedef {ReturnType<typeof momentAt>} Moment */
/** @typedef {Moment["poses"][number]} Pose */

/** How long a fault stays marked in the replay [s]. */
const faultShown = 2;
/** [s] */
const briefestWait = 0.5;

/**
 * @param {Flight} flight
 * @param {number} robot
 * @param {number} t
 */
function physicalCable({ physical, duration }, robot, t) {
  if (!physical) return [];
  if (t > duration && physical.pulled.length > 0) return physical.pulled[robot];
  const { before, after, share } = bracket(physical.frames.times, t);
  const [first, second] = [before, after].map((frame) => physical.frames.values[frame][robot]);
  return first.length > 0 && second.length > 0 ? morph(first, second, share) : first;
}

/**
 * The robot's status if it is about other robots, unless that is so brief that it would flicker.
 * @param {Flight["statuses"][number]} statuses
 * @param {number} t
 */
function waitAt(statuses, t) {
  const [before, now, after] = [-briefestWait, 0, briefestWait].map((by) => statuses.at(t + by));
  return now?.robots.length && (before?.robots.length || after?.robots.length) ? now : null;
}

/**
 * When the replay shows a fault. A tangle is seen only after the final pull.
 * @param {Flight} flight
 * @param {number} number
 */
export function faultTime(flight, number) {
  const { kind, t } = flight.faults[number];
  return kind === "tangle" ? flight.end : Math.min(Math.max(t, 0), flight.duration);
}

/**
 * Everything that the views draw at one time.
 * @param {Flight} flight
 * @param {number} t
 */
export function momentAt(flight, t) {
  const { before, after, share } = bracket(flight.times, t);
  const frame = share < 0.5 ? before : after;
  const poses = flight.robots.map((robot, i) => {
    const position = pointAt(flight.tracks[i].positions, flight.times, t);
    const corners = flight.corners[i].at(flight.times[frame]) ?? [];
    const spindle = spindleAt(flight, i, position, t);
    return {
      robot,
      position,
      cable: spindle ? sagging(spindle) : [robot.base, ...corners, grounded(position)],
      spindle,
      physical: physicalCable(flight, i, t),
      hanging: hangingAt(flight, i, position, t),
      plan: ahead(flight.plans[i].at(t) ?? [], position),
      wait: waitAt(flight.statuses[i], t),
    };
  });
  const cables = poses.map((pose) => pose.cable);
  return {
    t,
    poses,
    crossings: crossingsAt(cables, flight.layerings, t, flight.times[after]),
    faults: flight.faults.filter((_, number) => {
      const since = t - faultTime(flight, number);
      return since > -0.01 && since < faultShown;
    }),
    pulled: flight.physical !== null && !flight.taut && t > flight.duration,
  };
}
