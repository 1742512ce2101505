import { clamp } from "#scene/paths";

/** @import { Store } from "#store" */

export const rates = [0.25, 0.5, 1, 2, 4, 8, 16, 32];

/** Moves the replay's time. */
export class Player {
  #frame = 0;

  /**
   * @param {Store} store
   * @param {number} end [s]
   */
  constructor(store, end) {
    this.store = store;
    this.end = end;
  }

  /** @param {number} t */
  seek(t) {
    this.store.set({ t: clamp(t, 0, this.end) });
  }

  /** @param {number} seconds */
  skip(seconds) {
    this.seek(this.store.state.t + seconds);
  }

  /** @param {number} steps Along `rates`. */
  changeRate(steps) {
    const place = rates.indexOf(this.store.state.rate) + steps;
    this.store.set({ rate: rates[clamp(place, 0, rates.length - 1)] });
  }

  pause() {
    cancelAnimationFrame(this.#frame);
    this.store.set({ playing: false });
  }

  toggle() {
    if (this.store.state.playing) {
      this.pause();
      return;
    }
    if (this.store.state.t >= this.end) this.seek(0);
    this.store.set({ playing: true });
    this.#advanceFrom(performance.now());
  }

  /** @param {number} last The time of the frame before [ms]. */
  #advanceFrom(last) {
    this.#frame = requestAnimationFrame((now) => {
      // A hidden tab gets no frames, and should come back where it left off.
      this.skip(clamp((now - last) / 1000, 0, 0.5) * this.store.state.rate);
      if (this.store.state.t < this.end) this.#advanceFrom(now);
      else this.pause();
      this.store.flush();
    });
  }
}
