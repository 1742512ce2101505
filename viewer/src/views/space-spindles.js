import { Group, Mesh, MeshBasicMaterial, PlaneGeometry } from "three";
import { surfaceOf } from "#scene/spindle";
import { emphasis, robotColour } from "#theme";

/** @import { Robot } from "#data/mission" */
/** @import { Pose } from "#scene/moment" */
/** @import { State } from "#store" */

/** Along the chord, and round it. */
const [parts, sides] = [20, 20];

/** The room that is kept for each taut cable, as a faint solid. */
export class Spindles {
  #meshes;

  /** @param {Robot[]} robots */
  constructor(robots) {
    this.#meshes = robots.map(({ index }) => {
      const paint = { color: robotColour(index), transparent: true, depthWrite: false };
      const mesh = new Mesh(new PlaneGeometry(1, 1, parts, sides), new MeshBasicMaterial(paint));
      // After the buildings, which would otherwise be painted over the part in front of them.
      return Object.assign(mesh, { renderOrder: 3, frustumCulled: false });
    });
    this.object = new Group().add(...this.#meshes);
  }

  /** @type {(poses: Pose[], state: State) => void} */
  update(poses, { layers, selected }) {
    this.object.visible = layers.room;
    if (!layers.room) return;
    this.#meshes.forEach(({ geometry, material }, i) => {
      const { spindle } = poses[i];
      if (!spindle) return;
      const surface = surfaceOf(spindle);
      const points = geometry.getAttribute("position");
      for (let k = 0; k < points.count; k++) {
        // Half a side on, so that no point is on the seam between the upper and the lower half.
        const [part, side] = [k % (parts + 1), Math.floor(k / (parts + 1)) + 0.5];
        points.setXYZ(k, ...surface(part / parts, (2 * Math.PI * side) / sides));
      }
      points.needsUpdate = true;
      material.opacity = 0.2 * emphasis(i, selected);
    });
  }
}
