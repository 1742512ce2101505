/**
 * Turns dragging, pinching and the wheel into pans and zooms.
 * @param {HTMLElement} surface
 * @param {{pan(right: number, down: number): void, zoom(factor: number, about: number[]): void}} view
 */
export function bindGestures(surface, view) {
  /** @type {Map<number, number[]>} */
  const pointers = new Map();
  /** @param {MouseEvent} event */
  const place = (event) => {
    const { left, top } = surface.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  };
  const grip = () => {
    const [a, b = a] = pointers.values();
    return {
      x: (a[0] + b[0]) / 2,
      y: (a[1] + b[1]) / 2,
      gap: Math.hypot(a[0] - b[0], a[1] - b[1]),
    };
  };

  surface.addEventListener("pointerdown", (event) => {
    if (event.button === 2) return;
    surface.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, place(event));
  });
  surface.addEventListener("pointermove", (event) => {
    if (!pointers.has(event.pointerId)) return;
    const before = grip();
    pointers.set(event.pointerId, place(event));
    const after = grip();
    view.pan(after.x - before.x, after.y - before.y);
    if (before.gap > 0 && after.gap > 0) view.zoom(after.gap / before.gap, [after.x, after.y]);
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
    surface.addEventListener(type, (event) => pointers.delete(event.pointerId));
  }
  surface.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      view.zoom(Math.exp(-pixels / 500), place(event));
    },
    { passive: false },
  );
}
