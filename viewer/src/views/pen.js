/** @import { Point } from "#data/reader" */

/** Draws on a canvas. Places are in metres, and widths in pixels. */
export class Pen {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {(point: Point) => number[]} project
   */
  constructor(context, project) {
    this.context = context;
    this.project = project;
  }

  /**
   * @param {string} colour
   * @param {number} [alpha]
   */
  ink(colour, alpha = 1) {
    this.context.strokeStyle = this.context.fillStyle = colour;
    this.context.globalAlpha = alpha;
    return this;
  }

  /** @param {Point[][]} paths */
  #trace(paths) {
    this.context.beginPath();
    for (const path of paths) {
      path.forEach((point, i) => {
        const [x, y] = this.project(point);
        if (i === 0) this.context.moveTo(x, y);
        else this.context.lineTo(x, y);
      });
    }
  }

  /**
   * @param {Point[][]} paths
   * @param {number} width
   * @param {number[]} [dashes]
   */
  lines(paths, width, dashes = []) {
    this.#trace(paths);
    this.context.lineWidth = width;
    this.context.setLineDash(dashes);
    this.context.stroke();
    this.context.setLineDash([]);
  }

  /** @param {Point[][]} rings */
  areas(rings) {
    this.#trace(rings);
    this.context.fill();
  }

  /**
   * A disc, or with a width a ring.
   * @param {Point} centre
   * @param {number} radius [px]
   * @param {number} [width]
   */
  circle(centre, radius, width) {
    const [x, y] = this.project(centre);
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    if (width === undefined) {
      this.context.fill();
    } else {
      this.context.lineWidth = width;
      this.context.stroke();
    }
  }
}
