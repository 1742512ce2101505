import { readCrossings, readPhysicalCables, readTightCables } from "#data/cables";
import { readCeilings } from "#data/ceilings";
import { readPlans, readReplans, readStatuses, statusesFromSpeed } from "#data/history";
import { readMission, readSite } from "#data/mission";
import { readMotion } from "#data/motion";
import { Reader } from "#data/reader";
import { readSpindles } from "#data/spindles";
import { element } from "#dom";

/** @typedef {ReturnType<typeof readFlight>} Flight */

const formatVersion = "1";

/**
 * @param {string} name
 * @param {number} [step]
 */
function section(name, step) {
  const script = element(`#data-${name}`);
  if (script.dataset.version !== formatVersion) throw new Error("its data is in another format");
  return new Reader(script.textContent ?? "", step);
}

/** Unpacks the data that src/report put in the page. */
export function readFlight() {
  const mission = readMission(section("mission"));
  const { robots, step } = mission;
  const { times, tracks } = readMotion(section("motion", step), robots);
  const physical = readPhysicalCables(section("physical-cables"));
  const spindles = readSpindles(section("spindles"), robots);
  const duration = times[times.length - 1];
  const pull = !spindles && physical?.pulled.length ? Math.max(1.5, 0.03 * duration) : 0;
  return {
    ...mission,
    taut: spindles !== null,
    spindles,
    times,
    tracks,
    /** Of the log [s]. */
    duration,
    /** Of the replay, which goes on to show the cables after the final pull [s]. */
    end: Math.max(duration + pull, 0.1),
    obstacles: readSite(section("site", step)),
    corners: readTightCables(section("tight-cables", step), robots),
    layerings: readCrossings(section("crossings", step)),
    physical,
    ceilings: readCeilings(section("ceilings"), robots),
    statuses: readStatuses(section("statuses"), robots).map((changes, i) =>
      changes.times.length > 0 ? changes : statusesFromSpeed(times, tracks[i].speed ?? []),
    ),
    plans: readPlans(section("plans"), robots),
    replans: readReplans(section("replans")),
  };
}
