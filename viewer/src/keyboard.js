/** @import { Player } from "#player" */
/** @import { Stage } from "#views/stage" */

/** How far a key moves the view [px], and turns it [rad]. */
const stride = 40;
const turn = Math.PI / 24;

/**
 * Whether the focused control has its own use for the key.
 * @param {KeyboardEvent} event
 */
function taken({ target, key }) {
  if (!(target instanceof Element)) return false;
  return target.matches("select") || (key === " " && target.matches("button, summary, .layers *"));
}

/**
 * Binds the keys that page/report.html lists.
 * @param {Player} player
 * @param {Stage} stage
 */
export function bindKeys(player, stage) {
  /** @type {(right: number, down: number) => () => void} */
  const pan = (right, down) => () =>
    stage.steer((view) => view.pan(-right * stride, -down * stride));
  /** @type {(factor: number) => () => void} */
  const zoom = (factor) => () => stage.steer((view) => view.zoom(factor));
  /** @type {(left: number, up: number) => () => void} */
  const orbit = (left, up) => () => stage.steer((view) => view.orbit?.(left * turn, up * turn));

  /** @type {Record<string, () => void>} */
  const anywhere = {
    " ": () => player.toggle(),
    arrowleft: () => player.skip(-1),
    arrowright: () => player.skip(1),
    ",": () => player.skip(-0.05),
    ".": () => player.skip(0.05),
    home: () => player.seek(0),
    end: () => player.seek(player.end),
    "[": () => player.changeRate(-1),
    "]": () => player.changeRate(1),
    w: pan(0, -1),
    a: pan(-1, 0),
    s: pan(0, 1),
    d: pan(1, 0),
    "+": zoom(1.25),
    "=": zoom(1.25),
    "-": zoom(0.8),
    0: () => stage.steer((view) => view.fit()),
    q: orbit(1, 0),
    e: orbit(-1, 0),
    r: orbit(0, 1),
    f: orbit(0, -1),
    v: () => stage.nextView(),
    escape: () => player.store.set({ selected: null, span: [0, player.end] }),
  };
  /** @type {Record<string, () => void>} */
  const inView = {
    ...anywhere,
    arrowup: anywhere.w,
    arrowleft: anywhere.a,
    arrowdown: anywhere.s,
    arrowright: anywhere.d,
  };

  addEventListener("keydown", (event) => {
    // Many layouts type brackets with AltGr, which also reads as Ctrl and Alt.
    const shortcut = event.ctrlKey || event.metaKey || event.altKey;
    if ((shortcut && !event.getModifierState("AltGraph")) || taken(event)) return;
    const action = (stage.focused ? inView : anywhere)[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  });
}
