import { add, blank, onResize } from "#dom";
import { actionExtent } from "#scene/extent";
import { clamp } from "#scene/paths";
import { annotate } from "#views/annotations";
import { bindGestures } from "#views/gestures";
import { Pen } from "#views/pen";
import { drawSite } from "#views/top-site";
import { drawTeam } from "#views/top-team";

/** @import { Flight } from "#data/flight" */
/** @import { Point } from "#data/reader" */
/** @import { Moment } from "#scene/moment" */
/** @import { State } from "#store" */

/** The replay from above. The site has its own canvas, so that playing does not redraw it. */
export class TopView {
  #size = [0, 0];
  #middle = [0, 0];
  #magnification = 1;
  /** @type {unknown[]} What the site was last drawn from. */
  #drawnFrom = [];
  #flight;
  #action;
  #redraw;
  #site;
  #team;

  /**
   * @param {HTMLElement} host
   * @param {Flight} flight
   * @param {() => void} redraw Asks for a call of `draw`.
   */
  constructor(host, flight, redraw) {
    this.#flight = flight;
    this.#action = actionExtent(flight);
    this.#redraw = redraw;
    this.#site = add(host, "canvas");
    this.#team = add(host, "canvas");
    this.fit();
    bindGestures(host, this);
    onResize(host, (width, height) => {
      this.#size = [width, height];
      redraw();
    });
  }

  /** Pixels to a metre. */
  get #scale() {
    const fitted = Math.min(...this.#size.map((pixels, axis) => pixels / this.#action.size[axis]));
    return (fitted || 1) * this.#magnification;
  }

  fit() {
    this.#middle = this.#action.middle;
    this.#magnification = 1;
    this.#redraw();
  }

  /** @type {(right: number, down: number) => void} Moves the picture [px]. */
  pan(right, down) {
    this.#middle = [this.#middle[0] - right / this.#scale, this.#middle[1] + down / this.#scale];
    this.#redraw();
  }

  /**
   * @param {number} factor
   * @param {number[]} [about] The pixel that stays put.
   */
  zoom(factor, about) {
    const [right, down] = this.#size.map((pixels, axis) => (about ? about[axis] - pixels / 2 : 0));
    this.pan(-right, -down);
    this.#magnification = clamp(this.#magnification * factor, 0.01, 1000);
    this.pan(right, down);
  }

  /** @type {(moment: Moment, state: State) => void} */
  draw(moment, state) {
    const [width, height] = this.#size;
    if (width === 0) return;
    const [scale, middle] = [this.#scale, this.#middle];
    /** @param {Point} point */
    const project = (point) => [
      width / 2 + (point[0] - middle[0]) * scale,
      height / 2 - (point[1] - middle[1]) * scale,
    ];

    const inputs = [this.#size, middle, scale, state.layers, state.selected];
    if (inputs.some((input, i) => input !== this.#drawnFrom[i])) {
      const [min, max] = [-0.5, 0.5].map((side) =>
        middle.map((value, axis) => value + (side * this.#size[axis]) / scale),
      );
      const pen = new Pen(blank(this.#site, width, height), project);
      drawSite(pen, { min, max, scale }, this.#flight, state);
      this.#drawnFrom = inputs;
    }

    const context = blank(this.#team, width, height);
    drawTeam(new Pen(context, project), moment, state, scale);
    annotate(context, moment, state, (point, radius) => {
      const [x, y] = project(point);
      return { x, y, radius: Math.max(4, radius * scale) };
    });
  }
}
