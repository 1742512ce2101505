// Canvases cannot follow a style sheet, so the scheme is fixed as the page opens and its colours
// are read once.
const root = document.documentElement;
root.dataset.scheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
const style = getComputedStyle(root);

/** @param {string} name Of a custom property in page/theme.css. */
export const colour = (name) => style.getPropertyValue(`--${name}`).trim();

export const theme = {
  ink: colour("ink"),
  muted: colour("muted"),
  line: colour("line"),
  card: colour("card"),
  beyond: colour("beyond"),
  ground: colour("ground"),
  grid: colour("grid"),
  obstacle: colour("obstacle"),
  column: colour("column"),
  bad: colour("bad"),
  font: style.fontFamily,
};

const robotColours = colour("robots").split(/\s+/);

/** @param {number} robot */
export const robotColour = (robot) => robotColours[robot % robotColours.length];

/**
 * How strongly to draw a robot: the others fade while one is picked out.
 * @param {number} robot
 * @param {number | null} selected
 */
export const emphasis = (robot, selected) => (selected === null || selected === robot ? 1 : 0.25);
