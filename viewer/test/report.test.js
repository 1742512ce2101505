import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { drawn, project, scrub } from "../scripts/browser.js";
import { checked, clock, extreme, flown, look, moment, near, open } from "./reports.js";

/** @import { Page } from "playwright-core" */

/** @type {(page: Page) => Promise<string[]>} */
const plots = (page) =>
  page.locator(".plot").evaluateAll((all) => all.map(({ id }) => id.slice(5)));

/**
 * One robot flies along an axis at 1.5 m/s. Then the other crosses its cable at the origin.
 * @param {string} first
 * @param {string} second
 */
// prettier-ignore
const crossing = (first, second) => [
  { name: first, base: [-8, 0], waypoints: [[0, -6, 0], [8, 6, 0], [20, 6, 0]] },
  { name: second, base: [0, -8], waypoints: [[0, 0, -6], [8, 0, -6], [18, 0, 4], [20, 0, 4]] },
];

// Their rims meet when they are 1.2 m apart, at 4.4 s.
// prettier-ignore
const headOn = [
  { name: "a", base: [-8, 0], waypoints: [[0, -5, 0], [4.8, -0.2, 0], [8, -0.2, 0]] },
  { name: "b", base: [8, 0], waypoints: [[0, 5, 0], [4.8, 0.2, 0], [8, 0.2, 0]] },
];

describe("the report of a run", () => {
  const report = flown(join(project, "examples/pillars.yaml"));

  test("opens with the verdict, and has every part", async (t) => {
    const page = await open(t, report);
    assert.equal(await page.innerText("h1"), "Clean flight");
    assert.deepEqual(await page.locator(".name").allInnerTexts(), ["r1", "r2", "r3", "r4", "r5"]);
    assert.deepEqual(await plots(page), ["speed", "acceleration", "cable", "clearance", "replan"]);
    // The first exchange of messages is too brief to fill the opening picture with arrows.
    assert.ok((await moment(page, 0)).poses.some(({ wait }) => wait === null));
    assert.match(await page.innerText("#legend"), /Moving/);
    assert.ok((await moment(page, 3)).poses.some(({ plan }) => plan.length > 2));
    const licences = (await page.textContent("#licences")) ?? "";
    assert.match(licences, /three\.js authors.*Permission is hereby granted.*Leon Sorokin/s);
  });

  test("draws hanging cables and their room only where that was kept", async (t) => {
    const ideal = await open(t, report);
    assert.equal(await ideal.isVisible("[name=room]"), false);
    assert.deepEqual((await moment(ideal, 0)).poses[0].hanging, { rings: [], span: 0 });

    const page = await open(t, flown(join(project, "examples/pillars.yaml"), "--physics"));
    const { rings, span } = (await moment(page, 0)).poses[0].hanging;
    // A reel of 0.5 N lifts 2.19 m of a 20 g/m cable to an aircraft that is 1 m up.
    near(span, 2.19, 0.02);
    assert.ok(rings[0].radius > span && rings[3].radius < rings[0].radius);
    const before = await look(page, "#top");
    await page.uncheck("[name=room]");
    assert.notEqual(await look(page, "#top"), before);
  });

  test("plays, scrubs and changes speed by keyboard", async (t) => {
    const page = await open(t, report);
    const before = await look(page, "#top");
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft", ".", "]"]) {
      await page.keyboard.press(key);
    }
    assert.equal(await clock(page), 2.05);
    assert.equal(await page.inputValue("#rate"), "2");
    assert.notEqual(await look(page, "#top"), before);

    await page.keyboard.press("Space");
    await page.waitForFunction(() => Number(document.querySelector("#clock")?.textContent) > 3);
    await page.keyboard.press("Space");
    assert.equal(await clock(page), await clock(page));
    await page.keyboard.press("Home");
    assert.equal(await look(page, "#top"), before);
  });

  for (const [view, host, keys] of [
    ["top", "#top", "wa+"],
    ["3d", "#space", "wa+qr"],
  ]) {
    test(`pans, zooms and fits the ${view} view by keyboard and mouse`, async (t) => {
      const page = await open(t, report, { hash: `view=${view}&t=8` });
      await page.waitForSelector(`${host} canvas`);
      const looks = [await look(page, host)];
      for (const key of keys) {
        await page.keyboard.press(key);
        looks.push(await look(page, host));
      }
      await page.hover(host);
      await page.mouse.wheel(0, -200);
      looks.push(await look(page, host));
      await page.dragAndDrop(host, host, { targetPosition: { x: 300, y: 100 } });
      await page.locator(host).blur();
      looks.push(await look(page, host));
      assert.equal(new Set(looks).size, looks.length);
      await page.keyboard.press("0");
      assert.ok((await look(page, host)) === looks[0]);
    });
  }

  test("goes to the time that is clicked in the timeline or a plot", async (t) => {
    const page = await open(t, report);
    const end = Number(await page.getAttribute("#time", "max"));
    for (const selector of ["#lane", "#plot-speed .u-over"]) {
      await scrub(page, 0);
      await page.click(selector);
      near(await clock(page), end / 2, end / 100);
    }
  });

  test("zooms to the span that is dragged across a plot", async (t) => {
    const page = await open(t, report);
    const whole = await page.innerText("#axis");
    const plot = "#plot-speed .u-over";
    await page.dragAndDrop(plot, plot, { sourcePosition: { x: 20, y: 40 }, steps: 3 });
    await drawn(page);
    assert.notEqual(await page.innerText("#axis"), whole);
    await page.click("#whole-span");
    await drawn(page);
    assert.equal(await page.innerText("#axis"), whole);
  });

  test("fits a phone", async (t) => {
    const viewport = { width: 360, height: 700 };
    const page = await open(t, report, { viewport, isMobile: true, hasTouch: true, hash: "" });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
    await page.tap("#play");
    await page.waitForFunction(() => Number(document.querySelector("#clock")?.textContent) > 0);
  });

  test("falls back to the view from above without WebGL", async (t) => {
    const prepare = () => {
      const { getContext } = HTMLCanvasElement.prototype;
      Object.assign(HTMLCanvasElement.prototype, {
        getContext(/** @type {string} */ kind) {
          return kind === "2d" ? getContext.call(this, kind) : null;
        },
      });
    };
    const page = await open(t, report, { hash: "view=3d", prepare });
    assert.ok(await page.isVisible("#no-webgl"));
    const before = await look(page, "#top");
    await scrub(page, 5);
    assert.notEqual(await look(page, "#top"), before);
  });
});

test("a run with physics shows its cables, the pull and the tracking error", async (t) => {
  const page = await open(
    t,
    flown(join(project, "tests/scenarios/circle/circle-2.yaml"), "--physics"),
  );
  assert.ok((await extreme(page, "tracking")) > 0);
  for (const { physical, robot, position } of (await moment(page, 5)).poses) {
    near(physical[0][0], robot.base[0], 0.05);
    near(physical[physical.length - 1][0], position[0], 0.1);
  }
  await page.keyboard.press("End");
  await drawn(page);
  assert.ok(await page.isVisible("#pulled"));
});

test("shows who waits for whom", async (t) => {
  const page = await open(t, flown(join(project, "tests/scenarios/events/dead-robot.yaml")));
  const time = await page.evaluate(async () => {
    const { times, values } = (await import("#data/flight")).readFlight().statuses[0];
    return times[
      values.findIndex(({ robots }, i) => robots.includes(2) && times[i + 1] > times[i] + 1)
    ];
  });
  await scrub(page, time + 0.001);
  assert.match(await page.locator(".status").first().innerText(), /r3/);
  const withArrows = await look(page, "#top");
  await page.uncheck("[name=waits]");
  assert.notEqual(await look(page, "#top"), withArrows);
});

test("clicking a fault goes to its moment", async (t) => {
  const page = await open(t, checked(headOn));
  assert.equal(await page.innerText("h1"), "Flight failed");
  await page.click(".fault:has-text('collision')");
  near(await clock(page), 4.4, 0.06);
  assert.match(await page.innerText("#alarm"), /collision: a, b/);
  near(await extreme(page, "clearance"), -0.8, 0.01);
});

test("the cable that came later is on top, whichever robot is listed first", async (t) => {
  for (const [robots, later] of /** @type {const} */ ([
    [crossing("a", "b"), 1],
    [crossing("a", "b").reverse(), 0],
  ])) {
    const page = await open(t, checked(robots));
    assert.equal((await moment(page, 13)).crossings.length, 0);
    const [{ point, over }, ...others] = (await moment(page, 15.02)).crossings;
    assert.deepEqual([over.robot, others], [later, []]);
    near(Math.hypot(...point), 0, 0.002);
  }
});

test("interlaced cables are each on top at their own crossing", async (t) => {
  // b crosses a's cable. Then a goes round a pillar and crosses b's, farther north.
  // prettier-ignore
  const robots = [
    { name: "a", base: [-8, 0], waypoints: [[0, -6, 0], [8, 6, 0], [18, 6, 0], [22, 6, 6], [30, -6, 6]] },
    { name: "b", base: [-3, -8], waypoints: [[0, -3, -6], [8, -3, -6], [18, -3, 9], [30, -3, 9]] },
  ];
  const obstacles = [{ box: { center: [2, 3], size: [1, 1] } }];
  const { crossings } = await moment(await open(t, checked(robots, { obstacles })), 30);
  const northwards = crossings.sort((one, other) => one.point[1] - other.point[1]);
  assert.deepEqual(
    northwards.map(({ over }) => over.robot),
    [1, 0],
  );
});

test("a tight cable wraps a corner and lets go of it", async (t) => {
  // prettier-ignore
  const waypoints = [[0, -4, 2], [8, 4, 2], [12, 4, -2], [16, 4, 2], [24, -4, 2]];
  const obstacles = [{ box: { center: [0, 0], size: [2, 2] } }];
  const page = await open(t, checked([{ name: "a", base: [-6, 2], waypoints }], { obstacles }));
  const corners = async (/** @type {number} */ time) =>
    (await moment(page, time)).poses[0].cable.slice(1, -1);
  assert.deepEqual(await corners(12), [[1, 1, 0]]);
  assert.deepEqual(await corners(20), []);
  near(await extreme(page, "cable"), Math.hypot(7, 1) + Math.hypot(3, 3) + 1, 0.01);
});

test("UTM coordinates and clock times since 1970 lose nothing", async (t) => {
  const site = { origin: [500_000, 5_400_000], start: 1_700_000_000 };
  const hash = "view=3d&t=15";
  const far = await open(t, checked(crossing("a", "b"), site), { hash });
  assert.match(await far.innerText("#log-clock"), /1700000015\.00.*2023-11-14 22:13:35 UTC/);
  near(await extreme(far, "speed"), 1.5, 0.01);
  const home = await open(t, checked(crossing("a", "b")), { hash });
  assert.deepEqual(await moment(far, 15), await moment(home, 15));
});

test("a robot named </script><b> is just text", async (t) => {
  const names = ["</script><b>", "<!--&amp;'\u65e5\u672c"];
  const page = await open(t, checked(headOn.map((robot, i) => ({ ...robot, name: names[i] }))));
  await page.click(".fault:has-text('collision')");
  await page.click(".name");
  await page.hover("#plot-speed .u-over");
  assert.deepEqual(await page.locator(".name").allInnerTexts(), names);
  for (const selector of [".faults", "#alarm", "#plot-speed .extreme"]) {
    assert.ok((await page.innerText(selector)).includes(names[0]), selector);
  }
  assert.equal(await page.locator("b").count(), 0);
});

test("one sample of one robot still makes a page", async (t) => {
  const report = checked([{ name: "a", base: [0, 0], waypoints: [[0, 2, 0]] }]);
  const page = await open(t, report, { hash: "view=both" });
  await page.waitForSelector("#space canvas");
  await page.keyboard.press("Space");
  assert.equal(await clock(page), 0);
  assert.equal(await extreme(page, "cable"), 3);
});

test("32 robots for 15 minutes fit in 10 MB, and replay to the end", async (t) => {
  const robots = Array.from({ length: 32 }, (_, i) => ({
    name: `r${i}`,
    base: [-12, 2 * i - 31],
    waypoints: Array.from({ length: 46 }, (__, leg) => [20 * leg, leg % 2 ? 10 : -10, 2 * i - 31]),
  }));
  const report = checked(robots);
  assert.ok(statSync(report).size < 10e6);
  const page = await open(t, report);
  await page.keyboard.press("End");
  assert.equal(await clock(page), 900);
  near((await moment(page, 890)).poses[31].position[0], 0, 0.002);
});
