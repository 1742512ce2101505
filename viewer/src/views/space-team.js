import {
  BoxGeometry,
  CircleGeometry,
  CylinderGeometry,
  Group,
  mergeGeometries,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  SphereGeometry,
  TorusGeometry,
} from "three";
import { between, grounded, lengths, pointAt } from "#scene/paths";
import { floorUnder } from "#scene/skyline";
import { emphasis, robotColour, theme } from "#theme";
import { Lines } from "#views/space-lines";
import { Spindles } from "#views/space-spindles";

/** @import { Flight } from "#data/flight" */
/** @import { Point } from "#data/reader" */
/** @import { Crossing } from "#scene/crossings" */
/** @import { Moment, Pose } from "#scene/moment" */
/** @import { State } from "#store" */

/** @type {(top: number, bottom: number, height: number) => CylinderGeometry} Stands on z = 0. */
const drum = (top, bottom, height) =>
  new CylinderGeometry(top, bottom, height, 20).rotateX(Math.PI / 2).translate(0, 0, height / 2);

/**
 * A robot of unit radius.
 * @param {boolean} airborne
 */
function vehicle(airborne) {
  const body = new SphereGeometry(0.28, 12, 8);
  if (!airborne) return mergeGeometries([drum(0.9, 1, 0.4), body.translate(0, 0, 0.45)]);
  const arms = [0.5, 1.5, 2.5, 3.5].flatMap((quarter) =>
    [
      new BoxGeometry(0.62, 0.11, 0.08).translate(0.31, 0, 0),
      new TorusGeometry(0.33, 0.05, 5, 16).translate(0.62, 0, 0.06),
    ].map((part) => part.rotateZ((quarter * Math.PI) / 2)),
  );
  return mergeGeometries([body.scale(1, 1, 0.7), ...arms]);
}

/**
 * With a taut cable a robot counts as a ball, which is drawn round it like glass.
 * @param {number} robot
 */
function ball(robot) {
  const glass = { color: robotColour(robot), transparent: true, opacity: 0.35, depthWrite: false };
  const mesh = new Mesh(new SphereGeometry(1, 20, 14), new MeshLambertMaterial(glass));
  return Object.assign(mesh, { renderOrder: 3 });
}

/**
 * The tight cable along the ground, with a bridge wherever it is on top, then up to the robot:
 * straight, or in a curve if it hangs.
 * @param {Pose} pose
 * @param {Crossing[]} crossings
 */
function bridged({ cable, robot, position, hanging }, crossings) {
  const [reach, rise] = [0.7 * robot.radius, 0.4 * robot.radius];
  const marks = lengths(cable);
  const length = marks[marks.length - 1];
  const bridges = crossings.filter(({ over }) => over.robot === robot.index);
  const piers = bridges.flatMap(({ over }) =>
    [-1, -0.7, -0.35, 0, 0.35, 0.7, 1].map((share) => over.along + share * reach),
  );
  const span = Math.min(hanging.span, length);
  const curve =
    span > 0 ? Array.from({ length: 10 }, (_, i) => length - (span * (i + 1)) / 10) : [];
  /** @type {(at: number) => number} */
  const hung = (at) => (span > 0 ? position[2] * Math.max(0, 1 - (length - at) / span) ** 2 : 0);
  const path = [...marks, ...[...piers, ...curve].filter((at) => at > 0 && at < length)]
    .sort((a, b) => a - b)
    .map((at) => {
      const nearest = Math.min(reach, ...bridges.map(({ over }) => Math.abs(over.along - at)));
      return grounded(
        pointAt(cable, marks, at),
        Math.max(hung(at), rise * (1 - (nearest / reach) ** 2)),
      );
    });
  return [...path, position];
}

/**
 * The path as short dashes.
 * @param {Point[]} path
 * @param {number} period [m]
 */
function dashes(path, period) {
  const marks = lengths(path);
  const length = marks[marks.length - 1];
  const count = Math.min(80, Math.floor(length / period));
  const each = Math.max(period, length / 80);
  // Counted from the far end, they stay put while the robot flies along them.
  return Array.from({ length: count }, (_, i) => length - i * each).map((to) =>
    between(path, marks, to - 0.35 * each, to),
  );
}

/** @type {(centre: Point, radius: number) => Point[]} */
const ring = ([x, y, z], radius) =>
  Array.from({ length: 41 }, (_, i) => (i * Math.PI) / 20).map((angle) => [
    x + radius * Math.cos(angle),
    y + radius * Math.sin(angle),
    z,
  ]);

/**
 * The ceiling as its rings, and ribs from each to the next.
 * @param {Pose} pose
 */
function cage({ hanging }) {
  const rings = hanging.rings.map(({ centre, radius }) => ring(centre, radius));
  if (rings.length === 0) return [];
  return [...rings, ...[0, 10, 20, 30].map((at) => rings.map((points) => points[at]))];
}

/** The robots, their cables and their paths in 3D. */
export class Team {
  #flight;
  #bodies;
  #cables;
  #spindles;
  #guides = new Lines(1.2);
  #ceilings = new Lines(1);
  #plans = new Lines(2);
  #tracks = new Lines(1);
  /** @type {State | undefined} */
  #last;

  /** @param {Flight} flight */
  constructor(flight) {
    this.#flight = flight;
    this.#cables = new Lines(flight.robots.length > 12 ? 1.8 : 2.6);
    this.object = new Group();
    for (const lines of [this.#cables, this.#guides, this.#ceilings, this.#plans, this.#tracks]) {
      this.object.add(lines.object);
    }
    this.#spindles = flight.taut ? new Spindles(flight.robots) : null;
    if (this.#spindles) this.object.add(this.#spindles.object);
    // Faint lines are painted first, so that they never cut a cable in two. Where they may pass
    // over a roof, they need their depth.
    for (const { object } of flight.taut ? [] : [this.#tracks, this.#guides, this.#ceilings]) {
      object.renderOrder = -0.5;
      object.material.depthWrite = false;
    }
    const [aircraft, rover, disc, reel] = [
      vehicle(true),
      vehicle(false),
      new CircleGeometry(0.85, 24),
      drum(0.3, 0.4, 0.3),
    ];
    const shade = new MeshBasicMaterial({
      depthWrite: false,
      ...(flight.taut
        ? { color: "black", transparent: true, opacity: 0.2 }
        : { color: theme.grid }),
    });
    this.#bodies = flight.robots.map((robot) => {
      const paint = new MeshLambertMaterial({ color: robotColour(robot.index), transparent: true });
      const [body, shadow, base] = [
        new Mesh(robot.flies ? aircraft : rover, paint),
        new Mesh(disc, shade),
        new Mesh(reel, paint),
      ];
      shadow.scale.setScalar(robot.radius);
      shadow.renderOrder = flight.taut ? 3 : -1;
      if (flight.taut) body.add(ball(robot.index));
      base.position.fromArray(robot.base);
      this.object.add(body, shadow, base);
      return { body, shadow, base, paint };
    });
  }

  /**
   * Redraws what does not change with time: goals and tracks.
   * @param {State} state
   */
  #drawRoutes({ layers, selected }) {
    const { robots, tracks, taut } = this.#flight;
    const stride = Math.ceil((robots.length * tracks[0].positions.length) / 6000);
    this.#tracks.set(
      robots.flatMap(({ index, goals, radius }) => {
        const [colour, strength] = [robotColour(index), emphasis(index, selected)];
        const flown = layers.tracks
          ? tracks[index].positions.filter((_, i) => i % stride === 0)
          : [];
        return [
          { path: flown, colour, strength: selected === index ? 0.7 : 0.25 * strength },
          ...goals.map((goal) => ({
            path: ring(goal, (taut ? 1 : 0.45) * radius),
            colour,
            strength,
          })),
        ];
      }),
    );
  }

  /**
   * @param {Moment} moment
   * @param {State} state
   * @param {number} smallest Robots are drawn with at least this radius, to stay in sight [m].
   */
  update({ poses, crossings }, state, smallest) {
    const { layers, selected } = state;
    if (layers !== this.#last?.layers || selected !== this.#last.selected) this.#drawRoutes(state);
    this.#last = state;

    /** @type {(paths: (pose: Pose) => Point[][]) => Parameters<Lines["set"]>[0]} */
    const lines = (paths) =>
      poses.flatMap((pose, i) =>
        paths(pose).map((path) => ({
          path,
          colour: robotColour(i),
          strength: emphasis(i, selected),
        })),
      );
    const tight = lines((pose) =>
      layers.tight ? [pose.spindle ? pose.cable : bridged(pose, crossings)] : [],
    );
    const simulated = layers.physical && this.#flight.physical !== null;
    this.#cables.set(simulated ? lines((pose) => [pose.physical]) : tight);
    this.#guides.set(
      simulated ? tight.map((line) => ({ ...line, strength: 0.5 * (line.strength ?? 1) })) : [],
    );
    this.#ceilings.set(
      lines((pose) => (layers.room ? cage(pose) : [])).map((line) => ({
        ...line,
        strength: (selected === null ? 0.2 : 0.5) * (line.strength ?? 1),
      })),
    );
    this.#spindles?.update(poses, state);
    this.#plans.set(
      lines(({ plan, robot }) => (layers.plans ? dashes(plan, 0.6 * robot.radius) : [])),
    );

    this.#bodies.forEach(({ body, shadow, base, paint }, i) => {
      for (const { scale } of [body, base])
        scale.setScalar(Math.max(poses[i].robot.radius, smallest));
      body.position.fromArray(poses[i].position);
      const floor = floorUnder(this.#flight.obstacles, poses[i].position);
      // A little above a roof, or depth could not tell them apart.
      shadow.position.fromArray(grounded(poses[i].position, floor && floor + smallest / 20));
      paint.opacity = emphasis(i, selected);
    });
  }
}
