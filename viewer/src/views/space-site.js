import {
  DirectionalLight,
  ExtrudeGeometry,
  Group,
  HemisphereLight,
  mergeGeometries,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  PlaneGeometry,
  Shape,
  Vector2,
} from "three";
import { groundExtent, roundStep } from "#scene/extent";
import { sceneTop } from "#scene/skyline";
import { theme } from "#theme";
import { Lines } from "#views/space-lines";
import { gridLines, outline } from "#views/top-site";

/** @import { Flight } from "#data/flight" */

/**
 * Each obstacle at its height. Walls are translucent, or they would hide the cables behind them.
 * @param {Flight} flight
 */
function prisms(flight) {
  const top = sceneTop(flight);
  /** @type {Map<number, Shape[]>} */
  const byHeight = new Map();
  for (const { ring, height } of flight.obstacles) {
    const shapes = byHeight.get(height ?? top) ?? [];
    shapes.push(new Shape(ring.map(([x, y]) => new Vector2(x, y))));
    byHeight.set(height ?? top, shapes);
  }
  const geometry = mergeGeometries(
    [...byHeight].map(
      ([depth, shapes]) => new ExtrudeGeometry(shapes, { depth, bevelEnabled: false }),
    ),
  );
  // A first pass finds the nearest face, so that faces behind it and inside walls do not show.
  const nearest = new Mesh(
    geometry,
    new MeshBasicMaterial({ colorWrite: false, transparent: true }),
  );
  const faces = new Mesh(
    geometry,
    new MeshLambertMaterial({ color: theme.column, transparent: true, opacity: 0.72 }),
  );
  [nearest.renderOrder, faces.renderOrder] = [1, 2];
  return [nearest, faces];
}

/**
 * The ground, the obstacles and the light.
 * @param {Flight} flight
 */
export function buildSite(flight) {
  const extent = groundExtent(flight);
  const ground = new Mesh(
    new PlaneGeometry(extent.size[0], extent.size[1]).translate(
      extent.middle[0],
      extent.middle[1],
      0,
    ),
    new MeshBasicMaterial({ color: theme.ground }),
  );
  const step = roundStep(Math.max(...extent.size) / 30);
  const grid = new Lines(1).set([
    ...gridLines(extent, step, flight.origin).map((path) => ({ path, colour: theme.grid })),
    { path: outline(flight.workspace), colour: theme.muted, strength: 0.5 },
  ]).object;
  // Painted first and in order, since depth cannot tell them from what lies on them.
  [ground, grid].forEach((layer, i) => {
    layer.renderOrder = i - 3;
    layer.material.depthWrite = false;
  });

  const sky = new HemisphereLight("#ffffff", "#8890a0", 2.1);
  sky.position.set(0, 0, 1);
  const sun = new DirectionalLight("#ffffff", 1.3);
  sun.position.set(-1, -0.5, 1.5);
  const site = new Group().add(ground, grid, sky, sun);
  return flight.obstacles.length > 0 ? site.add(...prisms(flight)) : site;
}
