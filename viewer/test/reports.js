// Makes reports with the tetherplan command, and opens them as a reader would.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { drawn, launch, tetherplan } from "../scripts/browser.js";

/** @import { BrowserContextOptions, Page } from "playwright-core" */

const scratch = mkdtempSync(join(tmpdir(), "tetherplan-viewer-"));
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

/**
 * The report of `tetherplan run`.
 * @param {string} scenario
 * @param {string[]} options
 */
export function flown(scenario, ...options) {
  const out = mkdtempSync(join(scratch, "run-"));
  tetherplan("run", scenario, "--out", out, ...options);
  return join(out, "report.html");
}

/**
 * The report of `tetherplan check` on robots that fly straight between waypoints. The log has
 * positions only.
 * @param {{name: string, base: number[], waypoints: number[][]}[]} robots Waypoints are [t, x, y]
 *   and perhaps z, which is otherwise 1.
 * @param {{origin?: number[], start?: number, obstacles?: object[], keys?: object}} [site] `keys`
 *   are added to the scenario.
 * @param {string[]} options
 */
export function checked(
  robots,
  { origin = [0, 0], start = 0, obstacles = [], keys } = {},
  ...options
) {
  /** @type {(point: number[], ...rest: number[]) => number[]} */
  const at = ([x, y], ...rest) => [x + origin[0], y + origin[1], ...rest];
  const rows = ["t,robot,x,y,z"];
  const team = robots.map(({ name, base, waypoints }) => {
    const places = waypoints.map((waypoint) => at(waypoint.slice(1), waypoint[3] ?? 1));
    rows.push([start + waypoints[0][0], name, ...places[0]].join());
    for (let leg = 1; leg < places.length; leg++) {
      const [from, to] = [waypoints[leg - 1][0], waypoints[leg][0]];
      const steps = Math.round((to - from) / 0.05);
      for (let step = 1; step <= steps; step++) {
        const place = places[leg - 1].map(
          (a, axis) => a + ((places[leg][axis] - a) * step) / steps,
        );
        rows.push([start + from + 0.05 * step, name, ...place].join());
      }
    }
    const reel = at(base, ...base.slice(2));
    return { name, base: reel, start: places[0], goals: [places.at(-1)], tether_length: 60 };
  });
  const workspace = { min: at([-40, -40], 0), max: at([40, 40], 3) };

  const out = mkdtempSync(join(scratch, "check-"));
  const [scenario, log] = [join(out, "site.yaml"), join(out, "log.csv")];
  writeFileSync(
    scenario,
    JSON.stringify({ version: 1, workspace, obstacles, robots: team, ...keys }),
  );
  writeFileSync(log, rows.join("\n"));
  tetherplan("check", scenario, log, "--out", out, ...options);
  return join(out, "report.html");
}

/**
 * Opens a report for one test, which fails if the page logs an error or asks for anything.
 * @param {import("node:test").TestContext} test
 * @param {string} file
 * @param {BrowserContextOptions & {hash?: string, prepare?: () => void}} [options]
 */
export async function open(test, file, { hash = "view=top", prepare, ...options } = {}) {
  const page = await browser.newPage({
    viewport: { width: 1100, height: 800 },
    offline: true,
    ...options,
  });
  page.setDefaultTimeout(120_000);
  const address = pathToFileURL(file).href;
  /** @type {string[]} */
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  // A request that the page's own policy blocks is reported here.
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => {
    const url = request.url();
    if (url !== address && !url.startsWith("data:")) problems.push(`request for ${url}`);
  });
  test.after(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });
  if (prepare) await page.addInitScript(prepare);
  await page.goto(`${address}#${hash}`);
  await drawn(page);
  return page;
}

/** @type {(actual: number, expected: number, tolerance: number) => void} */
export const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not near ${expected}`);

/** @type {(page: Page, plot: string) => Promise<number>} The worst value that a plot names. */
export const extreme = async (page, plot) =>
  parseFloat((await page.innerText(`#plot-${plot} .extreme`)).split(" ")[1]);

/** @param {Page} page */
export async function clock(page) {
  await drawn(page);
  return Number(await page.textContent("#clock"));
}

/**
 * What a part of the page looks like, to compare with itself later.
 * @param {Page} page
 * @param {string} selector
 */
export async function look(page, selector) {
  await drawn(page);
  return (await page.locator(selector).screenshot()).toString("base64");
}

/**
 * What the page's views are given to draw at a time.
 * @param {Page} page
 * @param {number} time
 */
export const moment = (page, time) =>
  page.evaluate(async (t) => {
    const flight = (await import("#data/flight")).readFlight();
    return (await import("#scene/moment")).momentAt(flight, t);
  }, time);
