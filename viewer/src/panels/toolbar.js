import { element, elements } from "#dom";

/** @import { Flight } from "#data/flight" */
/** @import { Layer, Store } from "#store" */
/** @import { Stage } from "#views/stage" */

/**
 * Binds the choice of view and of layers, and the camera's buttons.
 * @param {Flight} flight
 * @param {Store} store
 * @param {Stage} stage
 */
export function bindToolbar(flight, store, stage) {
  for (const button of elements("#layouts button")) {
    const { view } = button.dataset;
    button.addEventListener("click", () => store.set({ view }));
    store.watch(["view"], (state) => button.setAttribute("aria-pressed", `${state.view === view}`));
  }

  for (const part of elements(`[data-for=${flight.taut ? "slack" : "taut"}]`)) part.remove();

  /** @type {Record<string, boolean>} */
  const absent = {
    physical: flight.physical === null,
    room: flight.ceilings === null && !flight.taut,
    plans: flight.plans.every(({ times }) => times.length === 0),
    waits: flight.statuses.every(({ values }) => values.every(({ robots }) => robots.length === 0)),
  };
  for (const label of elements(".layers label")) {
    const box = /** @type {HTMLInputElement} */ (element("input", label));
    label.hidden = absent[box.name] ?? false;
    box.checked = store.state.layers[/** @type {Layer} */ (box.name)];
    box.addEventListener("change", () => {
      store.set({ layers: { ...store.state.layers, [box.name]: box.checked } });
    });
  }

  element("#zoom-in").addEventListener("click", () => stage.steer((view) => view.zoom(1.4)));
  element("#zoom-out").addEventListener("click", () => stage.steer((view) => view.zoom(1 / 1.4)));
  element("#fit").addEventListener("click", () => stage.steer((view) => view.fit()));
  element("#fullscreen").hidden = !document.fullscreenEnabled;
  element("#fullscreen").addEventListener("click", () => {
    if (document.fullscreenElement) document.exitFullscreen();
    else element("main").requestFullscreen();
  });
}
