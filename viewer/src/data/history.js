import { Changes } from "#data/changes";

/** @import { Point, Reader } from "#data/reader" */
/** @import { Robot } from "#data/mission" */

/**
 * @typedef {object} Status
 * @property {string} activity Such as "giving_way".
 * @property {string} message
 * @property {boolean} impossible
 * @property {number[]} robots The others that it is about.
 */

/**
 * @param {Reader} data
 * @param {Robot[]} robots
 */
export function readStatuses(data, robots) {
  /** @type {Changes<Status>[]} */
  const statuses = robots.map(() => new Changes());
  /** @type {Status[]} */
  const known = [];
  while (!data.done) {
    const changes = statuses[data.count()];
    const t = data.time();
    const status = (known[data.count()] ??= {
      activity: data.text(),
      message: data.text(),
      impossible: data.flag(),
      robots: data.list(() => data.count()),
    });
    changes.add(t, status);
  }
  return statuses;
}

/**
 * All that a bare log shows of a robot's status: whether it moves.
 * @param {number[]} times
 * @param {number[]} speed As a share of the limit.
 */
export function statusesFromSpeed(times, speed) {
  /** @type {Changes<Status>} */
  const changes = new Changes();
  times.forEach((t, frame) => {
    const activity = speed[frame] > 0.03 ? "moving" : "at_rest";
    if (changes.values.at(-1)?.activity === activity) return;
    changes.add(t, {
      activity,
      message: activity.replace("_", " "),
      impossible: false,
      robots: [],
    });
  });
  return changes;
}

/**
 * @param {Reader} data
 * @param {Robot[]} robots
 */
export function readPlans(data, robots) {
  data.step = data.real();
  /** @type {Changes<Point[]>[]} */
  const plans = robots.map(() => new Changes());
  while (!data.done) plans[data.count()].add(data.time(), data.path(3));
  return plans;
}

/**
 * Each robot's slowest replan [ms] in each slice of time, or null where it did not replan.
 * @param {Reader} data
 */
export function readReplans(data) {
  const slice = data.real();
  /** @type {Map<number, number>[]} */
  const robots = [];
  let slices = 0;
  while (!data.done) {
    const numbers = data.series(data.count());
    const slowest = data.series(numbers.length);
    robots.push(new Map(numbers.map((number, i) => [number, slowest[i]])));
    slices = Math.max(slices, (numbers.at(-1) ?? -1) + 1);
  }
  const times = Array.from({ length: slices }, (_, number) => number * slice);
  return { times, slowest: robots.map((robot) => times.map((_, n) => robot.get(n) ?? null)) };
}
