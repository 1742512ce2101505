/** @typedef {[number, number, number]} Point Metres from the report's origin, z up. */

/** Reads what src/report/packer.hpp writes. */
export class Reader {
  #bytes;
  #at = 0;

  /**
   * @param {string} base64
   * @param {number} [step] The size of a unit in paths [m].
   */
  constructor(base64, step = 1) {
    const text = atob(base64);
    this.#bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) this.#bytes[i] = text.charCodeAt(i);
    this.step = step;
  }

  get done() {
    return this.#at >= this.#bytes.length;
  }

  /** @param {number} length */
  #take(length) {
    if (this.#at + length > this.#bytes.length) throw new Error("its data is cut short");
    this.#at += length;
    return this.#at - length;
  }

  count() {
    // Arithmetic, because shifts would drop all but 32 bits.
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.#bytes[this.#take(1)];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  integer() {
    const value = this.count();
    return value % 2 ? -(value + 1) / 2 : value / 2;
  }

  flag() {
    return this.count() !== 0;
  }

  real() {
    return new DataView(this.#bytes.buffer).getFloat64(this.#take(8), true);
  }

  text() {
    const first = this.#take(this.count());
    return new TextDecoder().decode(this.#bytes.subarray(first, this.#at));
  }

  /** Seconds since the log began. */
  time() {
    return this.integer() / 1000;
  }

  /**
   * A count, then that many items.
   * @template T
   * @param {(index: number) => T} item
   */
  list(item) {
    return Array.from({ length: this.count() }, (_, index) => item(index));
  }

  /** @param {number} length */
  series(length) {
    const step = this.real();
    let sum = 0;
    return Array.from({ length }, () => (sum += this.integer()) * step);
  }

  /**
   * @param {2 | 3} axes With two, the points are on the ground.
   * @returns {Point[]}
   */
  path(axes) {
    let [x, y, z] = [0, 0, 0];
    return this.list(() => {
      x += this.integer();
      y += this.integer();
      if (axes === 3) z += this.integer();
      return [x * this.step, y * this.step, z * this.step];
    });
  }
}
