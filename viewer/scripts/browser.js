// What the tests and the animation share: the tetherplan command, and Chromium.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const project = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Runs the command that TETHERPLAN names, or else the one in build/.
 * @param {string[]} words
 * @returns {boolean} Whether the flight was clean.
 */
export function tetherplan(...words) {
  const command = process.env.TETHERPLAN ?? join(project, "build/bin/tetherplan");
  const { status, stderr, error } = spawnSync(command, words, { encoding: "utf8" });
  if (error) throw new Error(`cannot run ${command}: run make build, or set TETHERPLAN`);
  if (status !== 0 && status !== 1) throw new Error(`tetherplan ${words.join(" ")}: ${stderr}`);
  return status === 0;
}

/** Starts the browser that CHROMIUM names, or else the first on the PATH. */
export function launch() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const executablePath =
    process.env.CHROMIUM ??
    ["chromium", "chromium-browser", "google-chrome"]
      .flatMap((name) => folders.map((folder) => join(folder, name)))
      .find((path) => existsSync(path));
  if (!executablePath) throw new Error("no Chromium on the PATH: install it, or set CHROMIUM");
  // Software WebGL, so that machines with no graphics card draw the 3D view too.
  return chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader"] });
}

/**
 * Waits until the page has drawn what it was last asked to.
 * @param {import("playwright-core").Page} page
 */
export const drawn = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/**
 * Drags the slider to a time.
 * @param {import("playwright-core").Page} page
 * @param {number} t
 */
export async function scrub(page, t) {
  await page.locator("#time").evaluate((/** @type {HTMLInputElement} */ slider, value) => {
    slider.value = `${value}`;
    slider.dispatchEvent(new Event("input"));
  }, t);
  await drawn(page);
}
