import { element, onResize, setText } from "#dom";
import { momentAt } from "#scene/moment";
import { TopView } from "#views/top";

/** @import { Flight } from "#data/flight" */
/** @import { Moment } from "#scene/moment" */
/** @import { State, Store } from "#store" */

/**
 * @typedef {object} View
 * @property {(moment: Moment, state: State) => void} draw
 * @property {(right: number, down: number) => void} pan
 * @property {(factor: number) => void} zoom
 * @property {() => void} fit
 * @property {(left: number, up: number) => void} [orbit]
 */

const layouts = ["top", "3d", "both"];

/** The views of the replay, alone or side by side. */
export class Stage {
  #stage = element("#stage");
  #top = element("#top");
  #space = element("#space");
  /** @type {Map<HTMLElement, View>} */
  #views = new Map();
  /** @type {"unopened" | "opened" | "unavailable"} */
  #spaceIs = "unopened";
  #inSight = true;
  #flight;
  #store;
  #redraw = () => this.#store.set({ t: this.#store.state.t });

  /**
   * @param {Flight} flight
   * @param {Store} store
   */
  constructor(flight, store) {
    this.#flight = flight;
    this.#store = store;
    this.#views.set(this.#top, new TopView(this.#top, flight, this.#redraw));
    store.watch(["view"], ({ view }) => this.#lay(view));
    store.watch(["t", "view", "selected", "layers"], (state) => this.#draw(state));
    // The stage takes the height that the verdict leaves it on the first screen.
    onResize(element("header"), (_, height) => {
      this.#stage.style.setProperty("--above", `${height}px`);
    });
    new IntersectionObserver((entries) => {
      this.#inSight = entries[entries.length - 1].isIntersecting;
      this.#redraw();
    }).observe(this.#stage);
  }

  /** The view that has the keyboard, if one has. */
  get focused() {
    return this.#views.get(/** @type {HTMLElement} */ (document.activeElement));
  }

  /**
   * Moves the camera of the focused view, or else of all that are shown.
   * @param {(view: View) => void} move
   */
  steer(move) {
    for (const [host, view] of this.#views) {
      if (!host.hidden && (this.focused ?? view) === view) move(view);
    }
  }

  nextView() {
    const place = layouts.indexOf(this.#store.state.view) + 1;
    this.#store.set({ view: layouts[place % layouts.length] });
  }

  /** @param {string} layout */
  #lay(layout) {
    if (layout !== "top" && (this.#spaceIs === "unavailable" || !layouts.includes(layout))) {
      this.#store.set({ view: "top" });
      return;
    }
    this.#top.hidden = layout === "3d";
    this.#space.hidden = layout === "top";
    if (layout !== "top" && this.#spaceIs === "unopened") this.#openSpace();
  }

  /** The 3D library is compiled only when it is first needed. */
  async #openSpace() {
    this.#spaceIs = "opened";
    const context = document.createElement("canvas").getContext("webgl2", { antialias: true });
    if (!context) {
      this.#spaceIs = "unavailable";
      element("#no-webgl").hidden = false;
      element("#layouts").hidden = true;
      this.#store.set({ view: "top" });
      return;
    }
    const { SpaceView } = await import("#views/space");
    this.#views.set(this.#space, new SpaceView(this.#space, context, this.#flight, this.#redraw));
  }

  /** @param {State} state */
  #draw(state) {
    if (!this.#inSight) return;
    const moment = momentAt(this.#flight, state.t);
    for (const [host, view] of this.#views) {
      if (!host.hidden) view.draw(moment, state);
    }
    const faults = moment.faults.map(({ kind, robots }) => {
      const names = robots.map((robot) => this.#flight.robots[robot].name);
      return names.length > 0 ? `${kind}: ${names.join(", ")}` : kind;
    });
    setText(element("#alarm"), faults.slice(0, 3).join(" \u00b7 "));
    element("#pulled").hidden = !moment.pulled;
  }
}
