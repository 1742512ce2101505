// Flies examples/building.yaml with physics, and saves one moment of it as docs/media/building.png.

import { scrub } from "./browser.js";
import { picture } from "./pictures.js";

/** In the page: the time at which the team is nearest its second goals. */
async function onSecondGoals() {
  const { times, tracks, robots } = (await import("#data/flight")).readFlight();
  const { distance } = await import("#scene/paths");
  const misses = times.map((_, frame) =>
    Math.max(...robots.map(({ goals }, i) => distance(tracks[i].positions[frame], goals[1]))),
  );
  return times[misses.indexOf(Math.min(...misses))];
}

const options = { viewport: { width: 1100, height: 500 }, hidden: ["tight", "plans", "waits"] };
await picture("building.yaml", "building.png", options, async (page) => {
  await scrub(page, await page.evaluate(onSecondGoals));
  return page.screenshot();
});
