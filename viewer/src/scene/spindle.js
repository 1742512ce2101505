import { bracket } from "#data/changes";
import { clamp, distance, lerp } from "#scene/paths";

/** @import { Flight } from "#data/flight" */
/** @import { Point } from "#data/reader" */

/**
 * The room that is kept for a taut cable. At a share u along the chord it is a ball of radius
 * `skin` + 4u(1 - u) `bow`, swept downwards by 4u(1 - u) `sag`.
 * @typedef {{base: Point, tip: Point, sag: number, bow: number, skin: number}} Spindle
 */

/** @param {number} share Along the chord. */
const fullness = (share) => 4 * share * (1 - share);

/**
 * @type {(flight: Flight, robot: number, tip: Point, t: number) => Spindle | null}
 */
export function spindleAt({ spindles, robots }, robot, tip, t) {
  if (!spindles) return null;
  const { before, after, share } = bracket(spindles.times, t);
  const { skin, sags, bows } = spindles.sizes[robot];
  const [sag, bow] = [sags, bows].map((size) => size[before] * (1 - share) + size[after] * share);
  return { base: robots[robot].base, tip, sag, bow, skin };
}

/**
 * The cable in still air.
 * @type {(spindle: Spindle) => Point[]}
 */
export function sagging({ base, tip, sag }) {
  const parts = 16;
  return Array.from({ length: parts + 1 }, (_, part) => {
    const [x, y, z] = lerp(base, tip, part / parts);
    return [x, y, z - fullness(part / parts) * sag];
  });
}

/**
 * Its outline from above: the furthest point in each of many directions.
 * @type {(spindle: Spindle) => Point[]}
 */
export function footprint({ base, tip, bow, skin }) {
  const [dx, dy] = [tip[0] - base[0], tip[1] - base[1]];
  const steps = 64;
  return Array.from({ length: steps }, (_, step) => {
    // Most of the outline faces nearly across the chord, so the directions crowd there.
    const even = (2 * Math.PI * step) / steps;
    const angle = Math.atan2(dy, dx) + even + 0.45 * Math.sin(2 * even);
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const share = clamp(0.5 + (x * dx + y * dy) / (8 * bow + 1e-9), 0, 1);
    const radius = skin + fullness(share) * bow;
    return [base[0] + share * dx + radius * x, base[1] + share * dy + radius * y, 0];
  });
}

/**
 * Its surface, by the share along the chord and the angle round it from level, upwards first.
 * @type {(spindle: Spindle) => (share: number, angle: number) => Point}
 */
export function surfaceOf({ base, tip, sag, bow, skin }) {
  const heading = Math.atan2(tip[1] - base[1], tip[0] - base[0]);
  const pitch = Math.asin(clamp((tip[2] - base[2]) / (distance(base, tip) || 1), -1, 1));
  const [east, north] = [Math.cos(heading), Math.sin(heading)];
  return (share, angle) => {
    const radius = skin + fullness(share) * bow;
    const [left, up] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    const back = up * Math.sin(pitch);
    const [x, y, z] = lerp(base, tip, share);
    return [
      x - left * north - back * east,
      y + left * east - back * north,
      z + up * Math.cos(pitch) - (up < 0 ? fullness(share) * sag : 0),
    ];
  };
}
