// What the README's pictures share: a flight's replay, alone in a window.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launch, project, tetherplan } from "./browser.js";

/** @import { BrowserContextOptions, Page } from "playwright-core" */

/**
 * Flies one of examples/ with physics, and saves a picture of its replay in docs/media/.
 * @param {string} example
 * @param {string} name Of the picture.
 * @param {BrowserContextOptions & {hidden: string[]}} options With the layers to leave out.
 * @param {(page: Page) => Promise<Uint8Array>} draw
 */
export async function picture(example, name, { hidden, ...options }, draw) {
  const out = mkdtempSync(join(tmpdir(), "tetherplan-picture-"));
  const browser = await launch();
  try {
    if (!tetherplan("run", join(project, "examples", example), "--physics", "--out", out)) {
      throw new Error("the flight was not clean");
    }
    const page = await browser.newPage({ colorScheme: "dark", ...options });
    await page.goto(`${pathToFileURL(join(out, "report.html"))}#view=both`);
    await page.waitForSelector("#space canvas");
    for (const layer of hidden) await page.uncheck(`[name=${layer}]`);
    await page.addStyleTag({
      content: `#stage { position: fixed; inset: 0; z-index: 999; height: auto }
                .camera { display: none }`,
    });
    const [file, bytes] = [join(project, "docs/media", name), await draw(page)];
    writeFileSync(file, bytes);
    console.log(`${file}: ${Math.round(bytes.length / 1000)} kB`);
  } finally {
    await browser.close();
    rmSync(out, { recursive: true });
  }
}
