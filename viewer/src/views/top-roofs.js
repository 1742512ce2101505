import { encloses, sceneTop } from "#scene/skyline";
import { theme } from "#theme";

/** @import { Flight } from "#data/flight" */
/** @import { Obstacle } from "#data/mission" */
/** @import { Point } from "#data/reader" */
/** @import { Pen } from "#views/pen" */
/** @import { Sight } from "#views/top-site" */

/** A roof that is narrower than this has its height written beside it, if at all [px]. */
const roomy = 34;
/** With more obstacles than this in sight, heights are written only on roofs that have room. */
const few = 24;

/** @param {Point[]} ring */
function boundsOf(ring) {
  const [min, max] = [Math.min, Math.max].map((pick) =>
    [0, 1].map((axis) => ring.reduce((best, point) => pick(best, point[axis]), ring[0][axis])),
  );
  return { min, max };
}

/**
 * Where to write a roof's height: by a corner, since its middle is a likely place for a base.
 * @type {(ring: Point[], scale: number) => Point | undefined}
 */
function placeOn(ring, scale) {
  const { min, max } = boundsOf(ring);
  if (Math.min(max[0] - min[0], max[1] - min[1]) * scale < roomy) return undefined;
  const inset = (0.6 * roomy) / scale;
  /** @type {Point[]} */
  const places = [
    [min[0] + inset, max[1] - 0.6 * inset, 0],
    [max[0] - inset, min[1] + 0.6 * inset, 0],
    [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, 0],
  ];
  return places.find((place) => encloses(ring, place));
}

/** @type {(pen: Pen, obstacle: Obstacle, scale: number, crowded: boolean) => void} */
function writeHeight(pen, { ring, height }, scale, crowded) {
  const place = placeOn(ring, scale);
  if (height === null || (!place && crowded)) return;
  const [x, y] = pen.project(place ?? ring.reduce((a, b) => (b[0] > a[0] ? b : a)));
  pen.context.textAlign = place ? "center" : "left";
  pen.context.fillText(`${Number(height.toFixed(1))} m`, place ? x : x + 4, y);
}

/**
 * Draws obstacles by their heights: the higher, the stronger, and solid if there is no top.
 * @type {(pen: Pen, sight: Sight, flight: Flight) => void}
 */
export function drawRoofs(pen, sight, flight) {
  const top = sceneTop(flight);
  const seen = flight.obstacles
    .filter(({ ring }) => {
      const { min, max } = boundsOf(ring);
      return [0, 1].every((axis) => min[axis] < sight.max[axis] && max[axis] > sight.min[axis]);
    })
    .sort((a, b) => (a.height ?? top + 1) - (b.height ?? top + 1));
  for (const { ring, height } of seen) {
    pen.ink(theme.ground).areas([ring]);
    pen.ink(theme.obstacle, height === null ? 1 : 0.2 + (0.6 * height) / top).areas([ring]);
    pen.ink(theme.obstacle).lines([[...ring, ring[0]]], 1);
  }
  pen.ink(theme.ink, 0.75);
  pen.context.font = `11px ${theme.font}`;
  pen.context.textBaseline = "middle";
  for (const obstacle of seen) writeHeight(pen, obstacle, sight.scale, seen.length > few);
}
