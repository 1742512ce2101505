import { OrbitControls, PerspectiveCamera, Scene, Vector3, WebGLRenderer } from "three";
import { add, blank, onResize, pixelRatio } from "#dom";
import { actionExtent, placesOf } from "#scene/extent";
import { theme } from "#theme";
import { annotate } from "#views/annotations";
import { buildSite } from "#views/space-site";
import { Team } from "#views/space-team";

/** @import { Flight } from "#data/flight" */
/** @import { Point } from "#data/reader" */
/** @import { Moment } from "#scene/moment" */
/** @import { State } from "#store" */

/** The replay in 3D. */
export class SpaceView {
  #size = [0, 0];
  #camera = new PerspectiveCamera(32);
  #scene = new Scene();
  /** Until the reader moves the camera, it is fitted again when the view changes shape. */
  #fitted = true;
  #flight;
  #renderer;
  #overlay;
  #controls;
  #team;

  /**
   * @param {HTMLElement} host
   * @param {WebGL2RenderingContext} context Of a canvas that is not yet in the page.
   * @param {Flight} flight
   * @param {() => void} redraw Asks for a call of `draw`.
   */
  constructor(host, context, flight, redraw) {
    const canvas = host.appendChild(/** @type {HTMLCanvasElement} */ (context.canvas));
    this.#flight = flight;
    this.#renderer = new WebGLRenderer({ canvas, context });
    this.#renderer.setClearColor(theme.beyond);
    this.#overlay = add(host, "canvas");
    this.#team = new Team(flight);
    this.#scene.add(buildSite(flight), this.#team.object);

    this.#camera.up.set(0, 0, 1);
    this.#controls = new OrbitControls(this.#camera, this.#overlay);
    this.#controls.maxPolarAngle = 0.49 * Math.PI;
    this.#controls.screenSpacePanning = false;
    this.#controls.addEventListener("change", () => {
      this.#fitted = false;
      redraw();
    });
    canvas.addEventListener("webglcontextrestored", redraw);
    onResize(host, (width, height) => {
      this.#size = [width, height];
      this.#camera.aspect = width / height;
      if (this.#fitted) this.fit();
      redraw();
    });
  }

  /** Looks from the south, from as near as still shows all the robots' tracks, goals and bases. */
  fit() {
    const { middle } = actionExtent(this.#flight);
    const { robots, taut } = this.#flight;
    // Taut cables go far up, so the eye is lower, and looks at the middle of their height.
    const highest = robots
      .flatMap(({ index }) => (taut ? placesOf(this.#flight, index) : []))
      .reduce((top, [, , z]) => Math.max(top, z), 0);
    const target = new Vector3(middle[0], middle[1], 0.45 * highest);
    const back = new Vector3(-0.25, -0.78, taut ? 0.4 : 0.62).normalize();
    const right = this.#camera.up.clone().cross(back).normalize();
    const up = back.clone().cross(right);
    const slope = 0.9 * Math.tan((this.#camera.fov * Math.PI) / 360);
    const offset = new Vector3();
    let range = 0;
    for (const { index, radius } of robots) {
      for (const point of placesOf(this.#flight, index)) {
        offset.fromArray(point).sub(target);
        const across = (Math.abs(offset.dot(right)) + 2 * radius) / this.#camera.aspect;
        const reach = Math.max(across, Math.abs(offset.dot(up)) + 2 * radius);
        range = Math.max(range, offset.dot(back) + reach / slope);
      }
    }
    Object.assign(this.#controls, { minDistance: range / 500, maxDistance: range * 50 });
    this.#controls.target.copy(target);
    this.#camera.position.copy(target).addScaledVector(back, range);
    this.#controls.update();
    this.#fitted = true;
  }

  /** @type {(right: number, down: number) => void} Moves the picture [px]. */
  pan(right, down) {
    this.#controls.pan(right, down);
  }

  /** @param {number} factor */
  zoom(factor) {
    this.#controls.dollyIn(1 / factor);
  }

  /** @type {(left: number, up: number) => void} Moves the eye round what it looks at [rad]. */
  orbit(left, up) {
    this.#controls.rotateLeft(left);
    this.#controls.rotateUp(up);
  }

  /** @type {(point: Point, radius: number) => import("#views/annotations").Spot | null} */
  #locate(point, radius) {
    const [width, height] = this.#size;
    const seen = new Vector3(...point).applyMatrix4(this.#camera.matrixWorldInverse);
    if (seen.z >= 0) return null;
    const scale = (this.#camera.projectionMatrix.elements[5] * height) / (-2 * seen.z);
    return {
      x: width / 2 + seen.x * scale,
      y: height / 2 - seen.y * scale,
      radius: Math.max(7, 0.8 * radius * scale),
    };
  }

  /** @type {(moment: Moment, state: State) => void} */
  draw(moment, state) {
    const [width, height] = this.#size;
    if (width === 0) return;
    const canvas = this.#renderer.domElement;
    const [across, down] = this.#size.map((pixels) => Math.floor(pixels * pixelRatio()));
    if (canvas.width !== across || canvas.height !== down) {
      this.#renderer.setDrawingBufferSize(width, height, pixelRatio());
    }
    const range = this.#controls.getDistance();
    [this.#camera.near, this.#camera.far] = [range / 50, range * 200];
    this.#camera.updateProjectionMatrix();
    const pixel = (2 * range) / (this.#camera.projectionMatrix.elements[5] * height);
    this.#team.update(moment, state, 7 * pixel);
    this.#renderer.render(this.#scene, this.#camera);
    annotate(blank(this.#overlay, width, height), moment, state, this.#locate.bind(this));
  }
}
