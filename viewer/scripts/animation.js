// Flies examples/pillars.yaml with physics, and records its report's replay as docs/media/demo.gif.

import gifenc from "gifenc";
import { PNG } from "pngjs";
import { scrub } from "./browser.js";
import { picture } from "./pictures.js";

const [width, height] = [880, 400];
const frames = 130;
const frameMs = 70;

/** @param {import("playwright-core").Page} page */
async function record(page) {
  const end = Number(await page.getAttribute("#time", "max"));
  const pictures = [];
  for (let frame = 0; frame < frames; frame++) {
    await scrub(page, (end * frame) / (frames - 1));
    pictures.push(new Uint8Array(PNG.sync.read(await page.screenshot()).data));
  }
  return pictures;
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
  const indexed = pictures.map((pixels) => gifenc.applyPalette(pixels, colours));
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

const options = { viewport: { width, height }, hidden: ["tracks", "room"] };
await picture("pillars.yaml", "demo.gif", options, async (page) => encode(await record(page)));
