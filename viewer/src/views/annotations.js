import { emphasis, robotColour, theme } from "#theme";

/** @import { Point } from "#data/reader" */
/** @import { Moment } from "#scene/moment" */
/** @import { State } from "#store" */

/** @typedef {{x: number, y: number, radius: number}} Spot A ball as it is seen [px]. */
/** @typedef {(point: Point, radius: number) => Spot | null} Locate Null is behind the eye. */

/**
 * A bowed arrow from rim to rim, so that two robots that wait for each other get two.
 * @type {(context: CanvasRenderingContext2D, from: Spot, to: Spot) => void}
 */
function drawArrow(context, from, to) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const bow = Math.max(0.18, 26 / (Math.hypot(dx, dy) || 1));
  const bend = { x: from.x + dx / 2 + bow * dy, y: from.y + dy / 2 - bow * dx };
  const [tail, head] = [from, to].map(({ x, y, radius }) => {
    const angle = Math.atan2(bend.y - y, bend.x - x);
    return { x: x + (radius + 3) * Math.cos(angle), y: y + (radius + 3) * Math.sin(angle), angle };
  });
  context.beginPath();
  context.moveTo(tail.x, tail.y);
  context.quadraticCurveTo(bend.x, bend.y, head.x, head.y);
  context.setLineDash([5, 4]);
  context.stroke();
  context.setLineDash([]);
  context.beginPath();
  context.moveTo(head.x, head.y);
  for (const side of [head.angle - 0.4, head.angle + 0.4]) {
    context.lineTo(head.x + 9 * Math.cos(side), head.y + 9 * Math.sin(side));
  }
  context.fill();
}

/** Sets labels beside spots, each on a side where it covers no robot or label if there is one. */
class Labels {
  /** What is taken, as middle, width and height. */
  #boxes;
  #width;

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Spot[]} robots
   */
  constructor(context, robots) {
    this.#boxes = robots.map(({ x, y, radius }) => [x, y, 2 * radius, 2 * radius]);
    this.#width = context.canvas.width / context.getTransform().a;
    this.context = context;
    context.font = `600 11.5px ${theme.font}`;
    context.textAlign = "center";
    context.textBaseline = "middle";
    context.lineWidth = 1;
  }

  /** @type {(text: string, spot: Spot, colour: string) => void} */
  add(text, { x, y, radius }, colour) {
    const { context } = this;
    const [width, height] = [context.measureText(text).width + 10, 17];
    const [across, up] = [radius + 3 + width / 2, radius + 3 + height / 2];
    const sides = [
      [x, y - up],
      [x, y + up],
      [x + across, y],
      [x - across, y],
    ];
    /** @param {number[]} side */
    const free = ([left, top]) =>
      this.#boxes.every(
        (box) =>
          Math.abs(box[0] - left) > (box[2] + width) / 2 ||
          Math.abs(box[1] - top) > (box[3] + height) / 2,
      );
    const inside = sides.filter(
      ([left, top]) => left > width / 2 && left < this.#width - width / 2 && top > height / 2,
    );
    const [middleX, middleY] = inside.find(free) ?? inside[0] ?? sides[0];
    this.#boxes.push([middleX, middleY, width, height]);

    context.beginPath();
    context.roundRect(middleX - width / 2, middleY - height / 2, width, height, 5);
    [context.fillStyle, context.strokeStyle] = [theme.card, colour];
    context.fill();
    context.stroke();
    context.fillStyle = theme.ink;
    context.fillText(text, middleX, middleY + 0.5);
  }
}

/** @param {string} name */
function shortened(name) {
  const letters = [...name];
  return letters.length > 20 ? `${letters.slice(0, 19).join("")}\u2026` : name;
}

/** @type {(context: CanvasRenderingContext2D, moment: Moment, state: State, spots: (Spot | null)[]) => void} */
function drawWaits(context, { poses }, { selected }, spots) {
  context.strokeStyle = context.fillStyle = theme.ink;
  context.lineWidth = 1.2;
  for (const { robot, wait } of poses) {
    for (const other of wait?.robots ?? []) {
      const [from, to] = [spots[robot.index], spots[other]];
      const strength = Math.max(emphasis(robot.index, selected), emphasis(other, selected));
      context.globalAlpha = strength * (poses.length > 12 && selected === null ? 0.4 : 0.8);
      if (from && to) drawArrow(context, from, to);
    }
  }
}

/** @type {(context: CanvasRenderingContext2D, spot: Spot) => void} */
function drawAlarm(context, { x, y, radius }) {
  context.strokeStyle = theme.bad;
  for (const [beyond, width, alpha] of [
    [5, 2.5, 1],
    [11, 6, 0.25],
  ]) {
    [context.lineWidth, context.globalAlpha] = [width, alpha];
    context.beginPath();
    context.arc(x, y, radius + beyond, 0, 2 * Math.PI);
    context.stroke();
  }
}

/**
 * Draws what both views lay over the scene: names, who waits for whom, and faults.
 * @type {(context: CanvasRenderingContext2D, moment: Moment, state: State, locate: Locate) => void}
 */
export function annotate(context, moment, state, locate) {
  const { poses, crossings, faults } = moment;
  const { layers, selected } = state;
  const spots = poses.map(({ position, robot }) => locate(position, robot.radius));
  if (layers.waits) drawWaits(context, moment, state, spots);
  for (const robot of new Set(faults.flatMap((fault) => fault.robots))) {
    if (spots[robot]) drawAlarm(context, spots[robot]);
  }
  if (!layers.names) return;

  const labels = new Labels(
    context,
    spots.filter((spot) => spot !== null),
  );
  for (const { robot, wait, spindle, position } of poses) {
    const spot = spots[robot.index];
    const roomy = poses.length <= 12 || selected === robot.index;
    const why = layers.waits && roomy && wait ? wait.activity : "";
    // With taut cables, only the altitude tells what is over what.
    const altitude = spindle && roomy ? `${Math.round(position[2])} m` : "";
    const text = [shortened(robot.name), altitude, why.replaceAll("_", " ")]
      .filter(Boolean)
      .join(" \u00b7 ");
    context.globalAlpha = 0.95 * emphasis(robot.index, selected);
    if (spot) labels.add(text, spot, robotColour(robot.index));
  }
  context.globalAlpha = 0.95;
  for (const { point, over, under } of layers.tight ? crossings : []) {
    const spot = over.robot === selected || under.robot === selected ? locate(point, 0) : null;
    const [top, bottom] = [over, under].map(({ robot }) => shortened(poses[robot].robot.name));
    if (spot) labels.add(`${top} over ${bottom}`, spot, theme.line);
  }
}
