/** @typedef {"tight" | "physical" | "room" | "plans" | "tracks" | "waits" | "names"} Layer */

/**
 * What the reader has chosen to see.
 * @typedef {object} State
 * @property {number} t [s]
 * @property {boolean} playing
 * @property {number} rate Seconds of flight to a second.
 * @property {string} view "top", "3d" or "both".
 * @property {number | null} selected The robot that is picked out.
 * @property {Record<Layer, boolean>} layers
 * @property {[number, number]} span The times that the timeline and plots cover.
 */

/** Holds the state, and tells those who draw it once a frame if it has changed. */
export class Store {
  /** @type {{keys: (keyof State)[], draw: (state: State) => void}[]} */
  #watchers = [];
  /** @type {Set<keyof State>} */
  #changed = new Set();

  /** @param {State} state */
  constructor(state) {
    this.state = state;
  }

  /** @param {Partial<State>} change */
  set(change) {
    this.state = { ...this.state, ...change };
    if (this.#changed.size === 0) requestAnimationFrame(() => this.flush());
    for (const key of Object.keys(change)) this.#changed.add(/** @type {keyof State} */ (key));
  }

  /** Draws what has changed now, rather than in the next frame. */
  flush() {
    const changed = this.#changed;
    this.#changed = new Set();
    for (const { keys, draw } of this.#watchers) {
      if (keys.some((key) => changed.has(key))) draw(this.state);
    }
  }

  /**
   * Calls `draw` now, and after any of the keys changes.
   * @param {(keyof State)[]} keys
   * @param {(state: State) => void} draw
   */
  watch(keys, draw) {
    this.#watchers.push({ keys, draw });
    draw(this.state);
  }
}
