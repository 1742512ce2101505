#include "node/startup.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <random>
#include <thread>

#include "io/text.hpp"

namespace tetherplan::node {
namespace {

constexpr double prompt_restart = 60;  // [s]
constexpr double listening_time = 3;   // Discovery, and a few beacons [s].

/// Whether a node that was running at `time` still is.
bool team_outlived(double time, TeamLink& link, const Clock& clock) {
  const auto outlived = [time](const Teammate& peer) {
    return peer.beacon && peer.beacon->started < time;
  };
  Problems unheeded;
  const double deadline = clock.now() + (link.team().size() > 1 ? listening_time : 0);
  while (clock.now() < deadline) {
    link.listen(clock.now(), unheeded);
    if (std::ranges::any_of(link.team(), outlived)) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  return false;
}

/// A fake vehicle carries on only in the flight that it left. Otherwise it is back at its start.
bool same_flight(const SavedState& state, const Scenario& scenario, TeamLink& link,
                 const Clock& clock) {
  const double age = clock.now() - state.time;
  if (state.mission != mission_digest(scenario) || age < 0) return false;
  return (!state.shut_down && age < prompt_restart) || team_outlived(state.time, link, clock);
}

}  // namespace

Beginning begin(const Scenario& scenario, std::size_t robot, const NodeOptions& options,
                const StateFile* file, TeamLink& link, const Clock& clock, const Print& print) {
  const std::string& name = scenario.robots[robot].name;
  const auto say = [&](const std::string& text) { print(printable(name + ": " + text)); };
  const auto make_agent = [&](Startup startup, const std::vector<std::uint8_t>& cable) {
    return Agent(scenario, name,
                 {.rule = options.rule,
                  .vehicle = true,
                  .startup = startup,
                  .saved_state = cable,
                  .seed = std::random_device{}()});
  };

  if (file != nullptr && !options.cables_straight) {
    try {
      auto state = file->read();
      if (state && state->course.has_value() != options.fake_vehicle) {
        throw Error(options.fake_vehicle ? "it is a real vehicle's" : "it is a fake vehicle's");
      }
      if (state && (!options.fake_vehicle || same_flight(*state, scenario, link, clock))) {
        if (state->mission != mission_digest(scenario)) state->orders.leg = 0;
        Beginning recovered{make_agent(Startup::recover, state->cable), *state};
        say("recovering the cable state from " + file->path().string());
        return recovered;
      }
    } catch (const Error& error) {
      say(fmt::format("cannot use {}: {}", file->path().string(), error.what()));
      say("kept a copy as " + file->keep_copy().string());
    }
  }
  if (std::error_code unknown; options.cables_straight && file != nullptr &&
                               std::filesystem::exists(file->path(), unknown)) {
    say("warning: --cables-straight discards the cable state in " + file->path().string());
    try {
      file->read();
    } catch (const Error&) {
      say("that file is unreadable: kept a copy as " + file->keep_copy().string());
    }
  }
  if (options.cables_straight || options.fake_vehicle) {
    say("taking the cable to run straight from the base to the vehicle");
    return {make_agent(Startup::cable_straight, {}), {}};
  }
  say("no saved cable state: asking the peers. At first boot, pass --cables-straight");
  return {make_agent(Startup::recover, {}), {}};
}

}  // namespace tetherplan::node
