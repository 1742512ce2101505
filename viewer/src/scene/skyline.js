/** @import { Flight } from "#data/flight" */
/** @import { Obstacle } from "#data/mission" */
/** @import { Point } from "#data/reader" */

/**
 * How high to draw an obstacle that has no top: with taut cables, as high as the workspace and
 * every roof, and otherwise as high as the robots go [m].
 * @param {Flight} flight
 */
export function sceneTop({ taut, workspace, obstacles, robots, tracks }) {
  let top = taut ? workspace.max[2] : 0;
  for (const { height } of obstacles) top = Math.max(top, height ?? 0);
  for (const { index, radius } of robots) {
    for (const [, , z] of tracks[index].positions) top = Math.max(top, z + radius);
  }
  return top;
}

/** @type {(ring: Point[], point: number[]) => boolean} Seen from above. */
export function encloses(ring, [x, y]) {
  let inside = false;
  ring.forEach(([ax, ay], i) => {
    const [bx, by] = ring[(i + 1) % ring.length];
    if (ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay)) inside = !inside;
  });
  return inside;
}

/**
 * The height of the highest roof under the point, or 0.
 * @type {(obstacles: Obstacle[], point: Point) => number}
 */
export function floorUnder(obstacles, point) {
  let floor = 0;
  for (const { ring, height } of obstacles) {
    if (height && height > floor && height <= point[2] && encloses(ring, point)) floor = height;
  }
  return floor;
}
