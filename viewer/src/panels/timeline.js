import { add, blank, element, onResize, setText } from "#dom";
import { allLooks, lookOf, paint } from "#panels/status-style";
import { multiples, roundStep } from "#scene/extent";
import { robotColour } from "#theme";

/** @import { Changes } from "#data/changes" */
/** @import { Flight } from "#data/flight" */
/** @import { Status } from "#data/history" */
/** @import { Robot } from "#data/mission" */
/** @import { Player } from "#player" */
/** @import { Store } from "#store" */

/**
 * Adds a line to `host` that follows the replay's time across the span.
 * @param {HTMLElement} host
 * @param {Store} store
 */
export function addPlayhead(host, store) {
  const playhead = add(add(host, "div", "playhead"), "div");
  store.watch(["t", "span"], ({ t, span: [from, to] }) => {
    playhead.style.transform = `translateX(${(100 * (t - from)) / (to - from)}%)`;
  });
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Changes<Status>} statuses
 * @param {number[]} span
 * @param {number} duration
 */
function drawStrip(canvas, { times, values }, [from, to], duration) {
  const { clientWidth: width, clientHeight: height } = canvas;
  const context = blank(canvas, width, height);
  /** @param {number} t */
  const x = (t) => Math.round(((t - from) / (to - from)) * width);
  values.forEach((status, i) => {
    const [left, right] = [Math.max(0, x(times[i])), Math.min(width, x(times[i + 1] ?? duration))];
    if (right > left) paint(context, lookOf(status), left, right, height);
  });
}

/** @type {(rows: HTMLElement, robot: Robot, flight: Flight, store: Store) => () => void} */
function addRow(rows, { index, name }, flight, store) {
  const row = add(rows, "div", "row");
  const button = add(row, "button", "name");
  add(button, "i").style.background = robotColour(index);
  add(button, "bdi", "", name);
  button.title = `Pick out ${name}`;
  button.addEventListener("click", () => {
    store.set({ selected: store.state.selected === index ? null : index });
  });
  store.watch(["selected"], ({ selected }) => {
    button.setAttribute("aria-pressed", `${selected === index}`);
    row.classList.toggle("faded", selected !== null && selected !== index);
  });

  const strip = add(row, "canvas");
  const words = add(row, "span", "status");
  const statuses = flight.statuses[index];
  store.watch(["t"], ({ t }) => {
    const message = statuses.at(t)?.message ?? "";
    if (words.title !== message) setText(words, (words.title = message));
  });
  return () => drawStrip(strip, statuses, store.state.span, flight.duration);
}

/** @type {(axis: HTMLElement, span: number[]) => void} */
function drawAxis(axis, [from, to]) {
  axis.replaceChildren();
  for (const t of multiples(from, to, roundStep(((to - from) * 60) / axis.clientWidth))) {
    const tick = add(axis, "span", "", `${Number(t.toFixed(3))} s`);
    tick.style.left = `${(100 * (t - from)) / (to - from)}%`;
  }
}

/** @param {Flight} flight */
function showLegend(flight) {
  const used = new Set(flight.statuses.flatMap(({ values }) => values.map(lookOf)));
  for (const look of allLooks.filter((one) => used.has(one))) {
    const item = add(element("#legend"), "li");
    paint(blank(add(item, "canvas"), 24, 12), look, 0, 24, 12);
    item.append(look.label);
  }
}

/**
 * Shows each robot's status over time, and in words at the replay's time.
 * @param {Flight} flight
 * @param {Player} player
 */
export function showTimeline(flight, player) {
  const { store } = player;
  const [rows, lane, axis] = ["#rows", "#lane", "#axis"].map((id) => element(id));
  rows.classList.toggle("dense", flight.robots.length > 12);
  const strips = flight.robots.map((robot) => addRow(rows, robot, flight, store));
  const draw = () => {
    for (const strip of strips) strip();
    drawAxis(axis, store.state.span);
  };
  store.watch(["span"], draw);
  onResize(lane, draw);
  showLegend(flight);
  addPlayhead(lane, store);

  /** @param {MouseEvent} event */
  const seek = ({ offsetX }) => {
    const [from, to] = store.state.span;
    player.seek(from + (offsetX / lane.clientWidth) * (to - from));
  };
  lane.addEventListener("click", seek);
  lane.addEventListener("pointermove", (event) => event.buttons === 1 && seek(event));
}
