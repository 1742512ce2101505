#include "runtime/startup.hpp"

#include <fmt/format.h>

#include <random>

#include "io/text.hpp"
#include "io/validate.hpp"
#include "runtime/digest.hpp"

namespace tetherplan::runtime {
namespace {

/// Whether a node that was running at `time` still is.
bool team_outlived(double time, Peers& peers, Clock& clock, const Settings& settings) {
  Problems unheeded(0);
  for (const double deadline = clock.now() + settings.listening_time; clock.now() < deadline;) {
    peers.listen(clock.now(), unheeded);
    if (peers.heard_one_older_than(time)) return true;
    clock.sleep_until(clock.now() + settings.tick_period);
  }
  return false;
}

/// A fake vehicle carries on only in the flight that it left. Otherwise it is back at its start.
bool same_flight(const SavedState& state, const Scenario& scenario, Peers& peers, Clock& clock,
                 const Settings& settings) {
  const double age = clock.now() - state.time;
  if (state.mission != mission_digest(scenario) || age < 0) return false;
  if (!state.shut_down && age < settings.prompt_restart) return true;
  return scenario.robots.size() > 1 && team_outlived(state.time, peers, clock, settings);
}

}  // namespace

InitialState start_up(const Scenario& scenario, std::size_t robot, const NodeOptions& options,
                      const StateFile* file, Peers& peers, Clock& clock, const Print& print) {
  require_rule_fits(scenario, options.rule);  // Or the state file would get the blame.
  const std::string& name = scenario.robots[robot].name;
  const auto say = [&](const std::string& text) { print(printable(name + ": " + text)); };
  if (const std::string caution = wind_caution(scenario); !caution.empty())
    say("warning: " + caution);
  const auto make_agent = [&](Startup startup, const std::vector<std::uint8_t>& cable) {
    return Agent(scenario, name,
                 {.rule = options.rule,
                  .vehicle = true,
                  .startup = startup,
                  .saved_state = cable,
                  .seed = options.seed ? *options.seed : std::random_device{}()});
  };

  if (file != nullptr && !options.cables_straight) {
    try {
      auto state = file->read();
      if (state && state->course.has_value() != options.fake_vehicle) {
        throw Error(options.fake_vehicle ? "it is a real vehicle's" : "it is a fake vehicle's");
      }
      if (state && (!options.fake_vehicle ||
                    same_flight(*state, scenario, peers, clock, options.settings))) {
        if (state->mission != mission_digest(scenario)) state->orders.leg = 0;
        InitialState recovered{make_agent(Startup::recover, state->cable), *state};
        say("recovering the cable state from " + file->path().string());
        return recovered;
      }
    } catch (const Error& error) {
      say(fmt::format("cannot use {}: {}", file->path().string(), error.what()));
      say("kept a copy as " + file->keep_copy().string());
    }
  }
  std::vector<std::uint8_t> earlier;  // For where the peers were.
  if (std::error_code unknown; options.cables_straight && file != nullptr &&
                               std::filesystem::exists(file->path(), unknown)) {
    say("warning: --cables-straight discards the cable state in " + file->path().string());
    try {
      const auto state = file->read();
      if (state && !state->course && !options.fake_vehicle) earlier = state->cable;
    } catch (const Error&) {
      say("that file is unreadable: kept a copy as " + file->keep_copy().string());
    }
  }
  if (options.cables_straight || options.fake_vehicle) {
    say("taking the cable to run straight from the base to the vehicle");
    return {make_agent(Startup::cable_straight, earlier), {}};
  }
  say("no saved cable state: asking the peers. At first boot, pass --cables-straight");
  return {make_agent(Startup::recover, {}), {}};
}

}  // namespace tetherplan::runtime
