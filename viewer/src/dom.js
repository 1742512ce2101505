/**
 * The element that the page is known to have.
 * @param {string} selector
 * @param {ParentNode} [within]
 */
export function element(selector, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof HTMLElement)) throw new Error(`it has no ${selector}`);
  return found;
}

/** @param {string} selector */
export const elements = (selector) =>
  /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);

/**
 * Adds an element to `parent`. Its text is never read as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent
 * @param {Tag} tag
 */
export function add(parent, tag, className = "", text = "") {
  const child = parent.appendChild(document.createElement(tag));
  child.className = className;
  child.textContent = text;
  return child;
}

/**
 * Changes the text only if it differs, which spares the browser a layout on most frames.
 * @param {Element} target
 * @param {string} text
 */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

/**
 * Calls back with the element's size whenever that changes and it is shown.
 * @param {Element} target
 * @param {(width: number, height: number) => void} resized
 */
export function onResize(target, resized) {
  new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width > 0) resized(contentRect.width, contentRect.height);
  }).observe(target);
}

/** More than two device pixels to a CSS pixel cost time and show nothing more. */
export const pixelRatio = () => Math.min(devicePixelRatio, 2);

/**
 * An empty drawing context of this size, in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 * @param {number} width
 * @param {number} height
 */
export function blank(canvas, width, height) {
  const ratio = pixelRatio();
  const [across, down] = [Math.round(width * ratio), Math.round(height * ratio)];
  if (canvas.width !== across || canvas.height !== down) {
    [canvas.width, canvas.height] = [across, down];
  }
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, width + 1, height + 1);
  context.globalAlpha = 1;
  context.lineCap = context.lineJoin = "round";
  return context;
}
