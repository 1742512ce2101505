import { Color, LineMaterial, LineSegments2, LineSegmentsGeometry } from "three";
import { theme } from "#theme";

/** @import { Point } from "#data/reader" */

const ground = new Color(theme.ground).convertLinearToSRGB();

/** @type {Map<string, Color>} */
const tints = new Map();

/**
 * Mixed with the ground as a canvas would, so that both views fade alike.
 * @param {string} colour
 * @param {number} strength
 */
function tintOf(colour, strength) {
  const key = colour + strength;
  const tint =
    tints.get(key) ??
    new Color(colour)
      .convertLinearToSRGB()
      .lerp(ground, 1 - strength)
      .convertSRGBToLinear();
  tints.set(key, tint);
  return tint;
}

/** Lines of one width in 3D, drawn in one call from buffers that are refilled in place. */
export class Lines {
  #ends = new Float32Array(0);
  #colours = new Float32Array(0);

  /** @param {number} width [px] */
  constructor(width) {
    const material = new LineMaterial({ linewidth: width, vertexColors: true });
    this.object = new LineSegments2(new LineSegmentsGeometry(), material);
    this.object.frustumCulled = false;
  }

  /** @param {number} segments */
  #reserve(segments) {
    if (this.#ends.length > 6 * segments) return;
    this.#ends = new Float32Array(12 * (segments + 1));
    this.#colours = new Float32Array(this.#ends.length);
    this.object.geometry.dispose();
    this.object.geometry = new LineSegmentsGeometry()
      .setPositions(this.#ends)
      .setColors(this.#colours);
  }

  /**
   * Replaces the lines. Weak ones take on the ground's colour, as translucent joints would show.
   * @param {{path: Point[], colour: string, strength?: number}[]} lines
   */
  set(lines) {
    this.#reserve(lines.reduce((sum, { path }) => sum + path.length, 0));
    let ends = 0;
    for (const { path, colour, strength = 1 } of lines) {
      const tint = tintOf(colour, strength);
      for (let end = 1; end < 2 * path.length - 1; end++, ends++) {
        this.#ends.set(path[end >> 1], 3 * ends);
        tint.toArray(this.#colours, 3 * ends);
      }
    }
    const { geometry } = this.object;
    geometry.instanceCount = ends / 2;
    geometry.getAttribute("instanceStart").needsUpdate = true;
    geometry.getAttribute("instanceColorStart").needsUpdate = true;
    this.object.visible = ends > 0;
    return this;
  }
}
