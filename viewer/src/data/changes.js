/**
 * The last place in `times` that is not after `t`, or -1.
 * @param {number[]} times Ascending.
 * @param {number} t
 */
export function indexAt(times, t) {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] <= t) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/**
 * The places in `times` on either side of `t`, and how far it is from the first to the second.
 * @param {number[]} times Ascending, and not empty.
 * @param {number} t
 */
export function bracket(times, t) {
  const before = Math.max(0, indexAt(times, t));
  const after = Math.min(before + 1, times.length - 1);
  const span = times[after] - times[before];
  return { before, after, share: span > 0 ? Math.max(0, (t - times[before]) / span) : 0 };
}

/**
 * A value that holds from one change until the next.
 * @template T
 */
export class Changes {
  /** @type {number[]} */
  times = [];
  /** @type {T[]} */
  values = [];

  /**
   * @param {number} t Not before the last change.
   * @param {T} value
   */
  add(t, value) {
    this.times.push(t);
    this.values.push(value);
  }

  /**
   * @param {number} t
   * @returns {T | undefined} Nothing before the first change.
   */
  at(t) {
    return this.values[indexAt(this.times, t)];
  }
}
