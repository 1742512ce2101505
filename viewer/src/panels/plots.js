import uPlot from "uplot";
import { add, element, onResize } from "#dom";
import { chartsOf, worstOf } from "#panels/charts";
import { addPlayhead } from "#panels/timeline";
import { emphasis, robotColour, theme } from "#theme";

/** @import { Flight } from "#data/flight" */
/** @import { Chart } from "#panels/charts" */
/** @import { Player } from "#player" */
/** @import { Store } from "#store" */

const height = 180;

/** @type {(value: number, chart: Chart) => string} */
const amount = (value, { unit }) =>
  `${value.toFixed(unit === "%" ? 1 : Math.abs(value) < 0.1 ? 3 : 2)} ${unit}`;

/** @type {(plot: uPlot, limit: NonNullable<Chart["limit"]>, below: boolean) => void} */
function drawLimit(plot, { value, label }, below) {
  const { ctx: context, bbox } = plot;
  const [y, ratio] = [plot.valToPos(value, "y", true), uPlot.pxRatio];
  context.save();
  context.strokeStyle = context.fillStyle = theme.bad;
  context.lineWidth = ratio;
  context.setLineDash([5 * ratio, 4 * ratio]);
  context.beginPath();
  context.moveTo(bbox.left, y);
  context.lineTo(bbox.left + bbox.width, y);
  context.stroke();
  context.font = `${11 * ratio}px ${theme.font}`;
  context.textAlign = "right";
  context.textBaseline = below ? "top" : "bottom";
  context.fillText(label, bbox.left + bbox.width, y + (below ? 3 : -3) * ratio);
  context.restore();
}

/**
 * From zero to past the limit, with room for its label.
 * @param {Chart} chart
 * @returns {uPlot.Scale}
 */
function valueScale({ scatter, limit, lowIsBad }) {
  if (scatter) return { distr: 3 };
  return {
    range: (_, least, most) => {
      const [low, high] = [Math.min(0, least ?? 0), Math.max(most ?? 0, limit?.value ?? 0, 1e-3)];
      const room = 0.15 * (high - low);
      return lowIsBad ? [low - room, high + room / 3] : [low, high + room];
    },
  };
}

/** @type {(chart: Chart, robot: number, store: Store) => uPlot.Series} */
function seriesStyle({ scatter, series }, robot, store) {
  const stroke = () => {
    const { selected } = store.state;
    const alpha = selected === null ? 0.85 : emphasis(robot, selected) ** 1.4;
    return (
      robotColour(robot) +
      Math.round(255 * alpha)
        .toString(16)
        .padStart(2, "0")
    );
  };
  if (!scatter) return { stroke, width: series.length > 12 ? 1 : 1.4, points: { show: false } };
  return { stroke, paths: () => null, points: { show: true, size: 3, width: 0, fill: stroke } };
}

/** @type {(chart: Chart, store: Store) => uPlot.Options} */
function options(chart, store) {
  const axis = {
    stroke: theme.muted,
    font: `11px ${theme.font}`,
    grid: { stroke: theme.grid, width: 1 },
    ticks: { show: false },
  };
  /** @type {(unit: string) => uPlot.Axis.Values} */
  const labels = (unit) => (_, values) =>
    values.map((value) => (value === null ? "" : `${Number(value.toPrecision(6))}${unit}`));
  const decades = /** @type {uPlot.Axis} */ ({
    splits: (_, __, low, high) =>
      [1e-3, 0.01, 0.1, 1, 10, 100, 1e3, 1e4].filter((value) => value >= low && value <= high),
    filter: (_, values) => values,
  });
  const { limit, lowIsBad = false } = chart;
  return {
    width: 300,
    height,
    padding: [8, 14, 0, 0],
    legend: { show: false },
    focus: { alpha: 1 },
    cursor: { y: false, focus: { prox: 30 }, points: { show: false }, drag: { setScale: false } },
    scales: { x: { time: false, range: () => store.state.span }, y: valueScale(chart) },
    axes: [
      { ...axis, size: 26, space: 60, values: labels(" s") },
      { ...axis, size: 44, values: labels(""), ...(chart.scatter ? decades : {}) },
    ],
    series: [{}, ...chart.series.map((_, robot) => seriesStyle(chart, robot, store))],
    hooks: { draw: limit ? [(plot) => drawLimit(plot, limit, lowIsBad)] : [] },
  };
}

/**
 * Names the line under the pointer, so that colour is not the only way to tell.
 * @type {(plot: uPlot, chart: Chart, flight: Flight) => void}
 */
function addTip(plot, chart, { robots }) {
  const tip = add(plot.over, "div", "tip");
  let robot = -1;
  plot.hooks.setSeries = [(_, series) => (robot = (series ?? 0) - 1)];
  plot.hooks.setCursor = [
    ({ cursor: { idx, left = 0 } }) => {
      const value = chart.series[robot]?.[idx ?? -1] ?? null;
      tip.textContent = value === null ? "" : `${robots[robot].name}: ${amount(value, chart)}`;
      tip.classList.toggle("left", left > plot.over.clientWidth / 2);
    },
  ];
}

/**
 * A click goes to a moment, a drag zooms every plot to a span, and a double click zooms out.
 * @type {(plot: uPlot, player: Player) => void}
 */
function bindPointer(plot, player) {
  const { store } = player;
  /** @param {number} x */
  const time = (x) => plot.posToVal(x, "x");
  plot.over.addEventListener("click", ({ offsetX }) => player.seek(time(offsetX)));
  plot.over.addEventListener("dblclick", () => store.set({ span: [0, player.end] }));
  plot.hooks.setSelect = [
    ({ select: { left, width } }) => {
      const [from, to] = [time(left), time(left + width)];
      if (width > 8 && to - from > 0.1) store.set({ span: [from, to] });
      plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    },
  ];
}

/** @type {(chart: Chart, flight: Flight, player: Player) => void} */
function addPlot(chart, flight, player) {
  const { store } = player;
  const figure = add(element("#plots"), "figure", "card plot");
  figure.id = `plot-${chart.id}`;
  const caption = add(figure, "figcaption");
  add(add(caption, "h3", "", `${chart.title} `), "span", "", `(${chart.unit})`);
  const extreme = add(caption, "button", "extreme");
  extreme.title = "Go to this moment";
  add(caption, "p", "", chart.detail);

  const host = add(figure, "div");
  const values = chart.series.map((series) => series ?? chart.times.map(() => null));
  const plot = new uPlot(options(chart, store), [chart.times, ...values], host);
  onResize(host, (width) => width !== plot.width && plot.setSize({ width, height }));
  addPlayhead(plot.over, store);
  addTip(plot, chart, flight);
  bindPointer(plot, player);
  store.watch(["span"], ({ span: [min, max] }) => plot.setScale("x", { min, max }));
  store.watch(["selected"], ({ selected }) => {
    const worst = worstOf(chart, selected);
    extreme.hidden = !worst;
    plot.redraw(false);
    if (!worst) return;
    const [word, { name }] = [chart.lowIsBad ? "least" : "most", flight.robots[worst.robot]];
    extreme.textContent = `${word} ${amount(worst.value, chart)} \u00b7 ${name}`;
    extreme.onclick = () => player.seek(worst.t);
  });
}

/**
 * @param {Flight} flight
 * @param {Player} player
 */
export function showPlots(flight, player) {
  const charts = chartsOf(flight);
  element("#plots").dataset.count = `${charts.length}`;
  for (const chart of charts) addPlot(chart, flight, player);

  const whole = element("#whole-span");
  whole.addEventListener("click", () => player.store.set({ span: [0, player.end] }));
  player.store.watch(
    ["span"],
    ({ span }) => (whole.hidden = span[0] <= 0 && span[1] >= player.end),
  );
}
