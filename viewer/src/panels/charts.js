/** @import { Flight } from "#data/flight" */

/**
 * What one plot shows.
 * @typedef {object} Chart
 * @property {string} id
 * @property {string} title
 * @property {string} detail
 * @property {string} unit
 * @property {number[]} times
 * @property {((number | null)[] | null)[]} series For each robot, if it has one.
 * @property {{value: number, label: string}} [limit]
 * @property {boolean} [lowIsBad]
 * @property {boolean} [scatter] Dots on a logarithmic scale.
 */

/**
 * Shares of each robot's limit: in their own unit if the team has one limit, else in per cent.
 * @param {(number[] | null)[]} shares
 * @param {number[]} limits
 * @param {string} unit
 */
function againstLimit(shares, limits, unit) {
  const common = limits.every((limit) => limit > 0 && limit === limits[0]);
  const value = common ? limits[0] : 100;
  return {
    unit: common ? unit : "%",
    series: shares.map((series) => series?.map((share) => share * value) ?? null),
    limit: { value, label: common ? `limit ${value} ${unit}` : "each robot's limit" },
  };
}

/**
 * The plots that this flight has data for.
 * @param {Flight} flight
 * @returns {Chart[]}
 */
export function chartsOf({ times, tracks, robots, replans, taut }) {
  const flown = tracks.some((track) => track.trackingError);
  /** @param {boolean} estimated */
  const onAxis = (estimated) =>
    `${flown ? "planned, on" : "on"} the axis nearest its limit${estimated ? ", estimated" : ""}`;
  /** @type {Chart[]} */
  const charts = [
    {
      id: "speed",
      title: "Speed",
      detail: onAxis(tracks.some((track) => track.speedEstimated)),
      times,
      ...againstLimit(
        tracks.map((track) => track.speed),
        tracks.map((track) => track.speedLimit),
        "m/s",
      ),
    },
    {
      id: "acceleration",
      title: "Acceleration",
      detail: onAxis(tracks.some((track) => track.accelerationEstimated)),
      times,
      ...againstLimit(
        tracks.map((track) => track.acceleration),
        tracks.map((track) => track.accelerationLimit),
        "m/s\u00b2",
      ),
    },
    {
      id: "cable",
      title: "Cable used",
      detail: taut
        ? "from the reel to the robot, with its sag"
        : "the tight cable plus the altitude",
      times,
      ...againstLimit(
        tracks.map((track, i) => track.cableUsed?.map((used) => used / robots[i].tether) ?? null),
        robots.map((robot) => robot.tether),
        "m",
      ),
    },
    {
      id: "clearance",
      title: "Clearance",
      detail: `to the nearest obstacle, base or robot${taut ? ", in 3D" : ""}`,
      unit: "m",
      times,
      series: tracks.map((track) => track.clearance),
      limit: { value: 0, label: "contact" },
      lowIsBad: true,
    },
    {
      id: "tracking",
      title: "Tracking error",
      detail: "from the setpoint to the vehicle",
      unit: "m",
      times,
      series: tracks.map((track) => track.trackingError),
    },
    {
      id: "replan",
      title: "Replan time",
      detail: "processor time, the slowest of each moment",
      unit: "ms",
      times: replans.times,
      series: replans.slowest.map((row) =>
        row.map((ms) => (ms === null ? ms : Math.max(ms, 1e-3))),
      ),
      scatter: true,
    },
  ];
  return charts.filter((chart) => chart.times.length > 0 && chart.series.some(Boolean));
}

/**
 * The chart's worst value, and whose and when it is.
 * @param {Chart} chart
 * @param {number | null} selected Looks at this robot only.
 */
export function worstOf({ series, times, lowIsBad }, selected) {
  const sign = lowIsBad ? -1 : 1;
  let worst = { value: -sign * Infinity, robot: -1, t: 0 };
  series.forEach((values, robot) => {
    if (selected !== null && selected !== robot) return;
    values?.forEach((value, i) => {
      if (value !== null && sign * value > sign * worst.value)
        worst = { value, robot, t: times[i] };
    });
  });
  return worst.robot < 0 ? null : worst;
}
