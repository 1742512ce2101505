// Flies examples/pillars.yaml with physics, and records its report's replay as docs/media/demo.gif.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import gifenc from "gifenc";
import { PNG } from "pngjs";
import { launch, project, scrub, tetherplan } from "./browser.js";

const [width, height] = [880, 400];
const frames = 130;
const frameMs = 70;

/** @param {string} report */
async function record(report) {
  const browser = await launch();
  try {
    const page = await browser.newPage({ viewport: { width, height }, colorScheme: "dark" });
    await page.goto(`${pathToFileURL(report)}#view=both`);
    await page.waitForSelector("#space canvas");
    await page.uncheck("[name=tracks]");
    await page.uncheck("[name=ceilings]");
    await page.addStyleTag({
      content: `#stage { position: fixed; inset: 0; z-index: 999; height: auto }
                .camera { display: none }`,
    });
    const end = Number(await page.getAttribute("#time", "max"));
    const pictures = [];
    for (let frame = 0; frame < frames; frame++) {
      await scrub(page, (end * frame) / (frames - 1));
      pictures.push(new Uint8Array(PNG.sync.read(await page.screenshot()).data));
    }
    return pictures;
  } finally {
    await browser.close();
  }
}

/**
 * One palette serves every frame, and a pixel that has not changed is left transparent.
 * @param {Uint8Array[]} pictures RGBA.
 */
function encode(pictures) {
  const sample = new Uint8Array(Buffer.concat(pictures.filter((_, i) => i % 16 === 8)));
  const colours = gifenc.quantize(sample, 127);
  const transparentIndex = colours.length;
  const gif = gifenc.GIFEncoder();
  const indexed = pictures.map((picture) => gifenc.applyPalette(picture, colours));
  indexed.forEach((now, i) => {
    const changed = now.map((index, at) =>
      index === indexed[i - 1]?.[at] ? transparentIndex : index,
    );
    gif.writeFrame(changed, width, height, {
      palette: i === 0 ? [...colours, [0, 0, 0]] : undefined,
      delay: i === frames - 1 ? 700 : frameMs,
      transparent: true,
      transparentIndex,
      dispose: 1,
    });
  });
  gif.finish();
  return gif.bytes();
}

const out = mkdtempSync(join(tmpdir(), "tetherplan-animation-"));
try {
  if (!tetherplan("run", join(project, "examples/pillars.yaml"), "--physics", "--out", out)) {
    throw new Error("the flight was not clean");
  }
  const bytes = encode(await record(join(out, "report.html")));
  const file = join(project, "docs/media/demo.gif");
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, bytes);
  console.log(`${file}: ${Math.round(bytes.length / 1000)} kB`);
} finally {
  rmSync(out, { recursive: true });
}
