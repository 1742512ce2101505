import { add, element, elements, setText } from "#dom";
import { rates } from "#player";
import { faultTime } from "#scene/moment";

/** @import { Flight } from "#data/flight" */
/** @import { Player } from "#player" */

/**
 * The moment on the log's own clock, and in UTC if that counts from 1970.
 * @param {number} clock [s]
 */
function logTime(clock) {
  const dated = clock > 1e8 && clock < 1e11;
  const date = dated ? new Date(clock * 1000).toISOString().slice(0, 19).replace("T", " ") : "";
  return `t = ${clock.toFixed(2)}${date && ` \u00b7 ${date} UTC`}`;
}

/**
 * Binds the play button, the slider and the speed.
 * @param {Flight} flight
 * @param {Player} player
 */
export function bindTransport(flight, player) {
  const { store } = player;
  const play = element("#play");
  play.addEventListener("click", () => player.toggle());
  store.watch(["playing"], ({ playing }) => {
    play.setAttribute("aria-label", playing ? "Pause" : "Play");
  });

  const slider = /** @type {HTMLInputElement} */ (element("#time"));
  slider.max = `${flight.end}`;
  slider.addEventListener("input", () => player.seek(slider.valueAsNumber));
  const [clock, logClock] = [element("#clock"), element("#log-clock")];
  setText(element("#duration"), `/ ${flight.duration.toFixed(1)} s`);
  store.watch(["t"], ({ t }) => {
    const shown = Math.min(t, flight.duration);
    slider.value = `${t}`;
    slider.setAttribute("aria-valuetext", `${shown.toFixed(1)} seconds`);
    slider.style.setProperty("--played", `${t / flight.end}`);
    setText(clock, shown.toFixed(2));
    if (flight.start !== 0) setText(logClock, logTime(flight.start + shown));
  });

  const speed = /** @type {HTMLSelectElement} */ (element("#rate"));
  for (const rate of rates) add(speed, "option", "", `${rate}\u00d7`).value = `${rate}`;
  speed.addEventListener("change", () => store.set({ rate: Number(speed.value) }));
  store.watch(["rate"], ({ rate }) => (speed.value = `${rate}`));
}

/**
 * Marks the faults on the slider, and makes a click on one go to its moment.
 * @param {Flight} flight
 * @param {Player} player
 */
export function bindFaults(flight, player) {
  flight.faults.forEach(({ kind }, number) => {
    const mark = add(element("#marks"), "button");
    mark.dataset.fault = `${number}`;
    mark.title = `Go to the fault: ${kind}`;
    // The list under the verdict serves the keyboard.
    mark.tabIndex = -1;
    mark.style.left = `${(100 * faultTime(flight, number)) / flight.end}%`;
  });
  for (const button of elements("[data-fault]")) {
    button.addEventListener("click", () => {
      player.pause();
      player.seek(faultTime(flight, Number(button.dataset.fault)));
      element("#replay").scrollIntoView({ block: "nearest" });
    });
  }
}
