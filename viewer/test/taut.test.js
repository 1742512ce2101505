import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { PNG } from "pngjs";
import { drawn } from "../scripts/browser.js";
import { checked, extreme, look, moment, near, open } from "./reports.js";

/** @import { Page } from "playwright-core" */
/** @import { Spindle } from "#scene/spindle" */

const [mass, diameter, tension, wind] = [0.02, 0.004, 20, 4];
const keys = {
  tether_model: "taut",
  workspace: { min: [-40, -40, 0], max: [40, 40, 40] },
  defaults: { tether_mass: mass, tether_diameter: diameter, tether_tension: tension },
  planner: { max_wind: wind },
};

// Seen from above, the cables cross, and that of `high` passes over the shed.
// prettier-ignore
const team = [
  { name: "high", base: [-15, 0, 12.5], waypoints: [[0, -15, 0, 16], [30, 15, 0, 30], [32, 15, 0, 30]] },
  { name: "low", base: [8, -15], waypoints: [[0, 8, -15, 4], [30, 8, 8, 10], [32, 8, 8, 10]] },
];

/** @param {number} shed Its height. */
const site = (shed) => [
  { box: { center: [-15, 0], size: [8, 8] }, height: 12 },
  { box: { center: [-2, 0], size: [6, 6] }, height: shed },
  { circle: { center: [0, 12], radius: 1 } },
];

/** @type {(page: Page, host: string) => Promise<number>} How many pixels are darker than ground. */
async function inked(page, host) {
  const { data } = PNG.sync.read(Buffer.from(await look(page, host), "base64"));
  return data.filter((value, i) => i % 4 === 1 && value < 215).length;
}

describe("the report of taut cables", () => {
  const report = checked(team, { obstacles: site(4), keys });

  test("hangs each cable from its base, with the sag and the room of the formula", async (t) => {
    const { poses, crossings } = await moment(await open(t, report), 31);
    const { cable, spindle, hanging } = poses[0];
    const deflection = (30 ** 2 + 17.5 ** 2) / (8 * tension);
    const sag = mass * 9.81 * deflection;
    const inertia = mass * Math.sqrt(27);
    const load = inertia + Math.max(0.72 * diameter * (wind + Math.sqrt(12) / 2) ** 2, inertia);
    [-15, 0, 12.5].forEach((value, axis) => near(cable[0][axis], value, 0.002));
    [15, 0, 30].forEach((value, axis) => near(cable[cable.length - 1][axis], value, 0.002));
    near(21.25 - cable[(cable.length - 1) / 2][2], sag, 0.04 * sag);
    near(spindle?.bow ?? 0, load * deflection, 0.002);
    assert.deepEqual([crossings, hanging.rings], [[], []]);
  });

  test("speaks of no layers, and measures in three dimensions", async (t) => {
    const page = await open(t, report);
    assert.equal(await page.innerText("h1"), "Clean flight");
    assert.doesNotMatch(await page.innerText("body"), /on top|tight|altitude|pull/i);
    const chord = Math.hypot(30, 17.5);
    near(await extreme(page, "cable"), chord + 0.1, 0.1);
    // `high` starts 4 m above its roof. From above, it also flies straight over the shed.
    near(await extreme(page, "clearance"), 4 - 0.6, 0.01);
  });

  for (const [view, host] of [
    ["top", "#top"],
    ["3d", "#space"],
  ]) {
    test(`draws heights, cables and their room in the ${view} view`, async (t) => {
      const hash = `view=${view}&t=31`;
      const higher = await open(t, checked(team, { obstacles: site(14), keys }), { hash });
      await higher.waitForSelector(`${host} canvas`);
      const withHigherShed = await inked(higher, host);
      const page = await open(t, report, { hash });
      await page.waitForSelector(`${host} canvas`);
      assert.ok((await inked(page, host)) < withHigherShed);

      const looks = [await look(page, host)];
      for (const layer of ["room", "tight"]) {
        await page.uncheck(`[name=${layer}]`);
        looks.push(await look(page, host));
      }
      assert.equal(new Set(looks).size, 3);
    });
  }

  test("takes an obstacle with no height to the top, and finds the roof under a robot", async (t) => {
    const page = await open(t, report);
    const found = await page.evaluate(async () => {
      const flight = (await import("#data/flight")).readFlight();
      const { floorUnder, sceneTop } = await import("#scene/skyline");
      return {
        heights: flight.obstacles.map(({ height }) => height),
        top: sceneTop(flight),
        floors: [-15, -8, -2].map((x) => floorUnder(flight.obstacles, [x, 0, 20])),
      };
    });
    assert.deepEqual(found, { heights: [12, 4, null], top: 40, floors: [12, 0, 4] });
  });

  test("outlines a spindle on the edge of the balls that it is made of", async (t) => {
    const page = await open(t, report);
    for (const tip of /** @type {Spindle["tip"][]} */ ([
      [20, -9, 14],
      [1, 2, 30],
    ])) {
      /** @type {Spindle} */
      const spindle = { base: [1, 2, 3], tip, sag: 0, bow: 1.2, skin: 0.1 };
      const [above, surface] = await page.evaluate(async (shape) => {
        const { footprint, surfaceOf } = await import("#scene/spindle");
        return [footprint(shape), [0.3, 2, 4, 6].map((angle) => surfaceOf(shape)(0.3, angle))];
      }, spindle);
      /** @type {(point: number[], axes: number[]) => number} */
      const outside = (point, axes) =>
        Math.min(
          ...Array.from({ length: 2001 }, (_, i) => i / 2000).map((u) => {
            const offset = axes.map((k) => point[k] - (1 - u) * spindle.base[k] - u * tip[k]);
            return Math.hypot(...offset) - 0.1 - 4 * u * (1 - u) * 1.2;
          }),
        );
      for (const point of above) near(outside(point, [0, 1]), 0, 0.002);
      for (const point of surface) near(outside(point, [0, 1, 2]), 0, 0.02);
    }
  });
});

test("with physics, taut cables are the simulated ones, and nothing is pulled", async (t) => {
  const page = await open(t, checked(team, { obstacles: site(4), keys }, "--physics"));
  const { physical, cable } = (await moment(page, 31)).poses[0];
  near(physical[0][2], 12.5, 0.05);
  near(physical[physical.length - 1][2], cable[cable.length - 1][2], 0.1);
  assert.equal(await page.getAttribute("#time", "max"), "32");
  await page.keyboard.press("End");
  await drawn(page);
  assert.doesNotMatch(await page.innerText("body"), /pull/i);
});

test("with slack cables, an obstacle with a height is still a column", async (t) => {
  const robots = [{ name: "a", base: [20, 20], waypoints: [[0, 22, 20]] }];
  const page = await open(t, checked(robots, { obstacles: site(0.5) }));
  const heights = await page.evaluate(async () =>
    (await import("#data/flight")).readFlight().obstacles.map(({ height }) => height),
  );
  assert.deepEqual(heights, [null, null, null]);
  assert.match(await page.innerText("#replay"), /Tight cables.*on top/s);
});
