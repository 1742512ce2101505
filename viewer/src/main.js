import { readFlight } from "#data/flight";
import { element } from "#dom";
import { bindKeys } from "#keyboard";
import { showPlots } from "#panels/plots";
import { showTimeline } from "#panels/timeline";
import { bindToolbar } from "#panels/toolbar";
import { bindFaults, bindTransport } from "#panels/transport";
import { Player } from "#player";
import { Store } from "#store";
import { Stage } from "#views/stage";

function start() {
  const flight = readFlight();
  const address = new URLSearchParams(location.hash.slice(1));
  const store = new Store({
    t: 0,
    playing: false,
    rate: flight.duration > 240 ? 4 : 1,
    view: address.get("view") ?? (innerWidth >= 1000 ? "both" : "top"),
    selected: null,
    layers: {
      tight: true,
      physical: true,
      room: flight.robots.length <= 12,
      plans: true,
      tracks: flight.robots.length <= 12,
      waits: true,
      names: true,
    },
    span: [0, flight.end],
  });
  const player = new Player(store, flight.end);
  player.seek(Number(address.get("t")) || 0);

  element("main").hidden = false;
  const stage = new Stage(flight, store);
  bindToolbar(flight, store, stage);
  bindTransport(flight, player);
  bindFaults(flight, player);
  bindKeys(player, stage);
  showTimeline(flight, player);
  showPlots(flight, player);
}

try {
  start();
  element("#trouble").hidden = true;
} catch (error) {
  const reason = error instanceof Error ? error.message : error;
  element("#trouble").textContent = `This report's replay cannot be shown: ${reason}.`;
  throw error;
}
