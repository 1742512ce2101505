import { between, lengths } from "#scene/paths";
import { footprint } from "#scene/spindle";
import { emphasis, robotColour, theme } from "#theme";
import { outline } from "#views/top-site";

/** @import { Point } from "#data/reader" */
/** @import { Crossing } from "#scene/crossings" */
/** @import { Moment, Pose } from "#scene/moment" */
/** @import { State } from "#store" */
/** @import { Pen } from "#views/pen" */

/**
 * The tight cable as in a knot diagram: broken wherever it passes under another.
 * @param {Pose} pose
 * @param {Crossing[]} crossings
 * @param {number} gap To either side of the cable on top [m].
 */
function visibleParts({ cable, robot }, crossings, gap) {
  const marks = lengths(cable);
  const breaks = crossings
    .filter(({ under }) => under.robot === robot.index)
    .map(({ under, sine }) =>
      [-1, 1].map((side) => under.along + (side * gap) / Math.max(sine, 0.5)),
    )
    .sort((a, b) => a[0] - b[0]);
  const parts = [];
  let from = 0;
  for (const [to, resume] of [...breaks, [marks[marks.length - 1], 0]]) {
    if (to > from) parts.push(between(cable, marks, from, to));
    from = Math.max(from, resume);
  }
  return parts;
}

/** @type {(pen: Pen, pose: Pose, scale: number, strength: number) => void} */
function drawBase(pen, { robot }, scale, strength) {
  const half = Math.max(3.5 / scale, 0.3 * robot.radius);
  const [min, max] = [-half, half].map((by) => robot.base.map((value) => value + by));
  pen.ink(robotColour(robot.index), strength).areas([outline({ min, max })]);
  pen.ink(theme.ground, strength).circle(robot.base, 0.35 * half * scale);
}

/**
 * The disc has the robot's true radius, unless that is too small to see.
 * @type {(pen: Pen, pose: Pose, scale: number, strength: number) => void}
 */
function drawRobot(pen, { robot, position }, scale, strength) {
  const colour = robotColour(robot.index);
  const radius = Math.max(4, robot.radius * scale);
  const detailed = radius >= 8;
  pen.ink(theme.ground, 0.85 * strength).circle(position, radius);
  pen.ink(colour, (detailed ? 0.16 : 1) * strength).circle(position, radius);
  if (!detailed) return;
  pen.ink(colour, strength).circle(position, radius, 1.2);
  pen.circle(position, (robot.flies ? 0.2 : 0.5) * radius);
  if (!robot.flies) return;
  for (let quarter = 0.5; quarter < 4; quarter++) {
    const [angle, arm] = [(quarter * Math.PI) / 2, 0.56 * robot.radius];
    /** @type {Point} */
    const hub = [position[0] + arm * Math.cos(angle), position[1] + arm * Math.sin(angle), 0];
    pen.lines([[position, hub]], 0.11 * radius);
    pen.circle(hub, 0.27 * radius, 0.11 * radius);
  }
}

/**
 * What a robot at the same altitude keeps out of, and fainter what one on the ground does.
 * @type {(pen: Pen, pose: Pose, scale: number, selected: number | null) => void}
 */
function drawCeiling(pen, { robot, hanging }, scale, selected) {
  const [lowest, highest] = [hanging.rings[0], hanging.rings.at(-1)];
  if (!highest) return;
  const [colour, strength] = [robotColour(robot.index), emphasis(robot.index, selected)];
  pen.ink(colour, 0.22 * strength).circle(lowest.centre, lowest.radius * scale, 1);
  pen.ink(colour, 0.12 * strength).circle(highest.centre, highest.radius * scale);
}

/** @type {(pen: Pen, pose: Pose, selected: number | null) => void} */
function drawSpindle(pen, { robot, spindle }, selected) {
  if (!spindle) return;
  const strength = emphasis(robot.index, selected);
  pen.ink(robotColour(robot.index), 0.18 * strength).areas([footprint(spindle)]);
}

/**
 * Draws the robots and their cables.
 * @type {(pen: Pen, moment: Moment, state: State, scale: number) => void}
 */
export function drawTeam(pen, { poses, crossings }, { layers, selected }, scale) {
  const width = poses.length > 12 ? 1.7 : 2.5;
  for (const pose of layers.room ? poses : []) {
    drawCeiling(pen, pose, scale, selected);
    drawSpindle(pen, pose, selected);
  }
  for (const pose of poses) {
    const { index } = pose.robot;
    const [colour, strength] = [robotColour(index), emphasis(index, selected)];
    if (layers.physical) {
      pen.ink(colour, (layers.tight ? 0.35 : 1) * strength);
      pen.lines([pose.physical], layers.tight ? 2 * width : width);
    }
    pen.ink(colour, strength);
    if (layers.plans) pen.lines([pose.plan], width, [0.1, 2.3 * width]);
    if (layers.tight) pen.lines(visibleParts(pose, crossings, (1.9 * width) / scale), width);
  }
  for (const pose of poses) drawBase(pen, pose, scale, emphasis(pose.robot.index, selected));
  // One that flies over another is drawn last.
  for (const pose of poses.toSorted((a, b) => (a.spindle ? a.position[2] - b.position[2] : 0))) {
    drawRobot(pen, pose, scale, emphasis(pose.robot.index, selected));
  }
}
