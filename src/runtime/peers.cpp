#include "runtime/peers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "runtime/digest.hpp"

namespace tetherplan::runtime {
namespace {

constexpr std::size_t longest_sender = 80;  // Of a name that anyone may have sent [bytes].

/// Empty if nothing is wrong. `lead` is how far the sender's clock seems to be ahead [s].
std::string complaint(Receipt receipt, const std::string& sender, double lead) {
  switch (receipt) {
    case Receipt::accepted:
    case Receipt::ignored:
      break;
    case Receipt::malformed:
      return fmt::format("ignored a malformed message from {}", sender);
    case Receipt::other_version:
      return fmt::format("{} runs another version of tetherplan; this is {}", sender, version());
    case Receipt::other_scenario:
      return fmt::format("{} has another scenario (site, team, rule or margins)", sender);
    case Receipt::repeated_name:
      return fmt::format("two running nodes have the name {}", sender);
    case Receipt::clock_off:
      return fmt::format("the clock of {} is off: it reads {:.2f} s {} this one", sender,
                         std::abs(lead), lead > 0 ? "ahead of" : "behind");
  }
  return {};
}

}  // namespace

Peers::Peers(PeerLink& link, const Scenario& scenario, std::size_t robot, double started,
             const Settings& settings)
    : link_(link),
      roster_(scenario),
      robot_(robot),
      started_(started),
      mission_digest_(mission_digest(scenario)),
      settings_(settings),
      team_(roster_.size()) {}

void Peers::listen(double now, Problems& problems) {
  for (const std::string& text : link_.take_beacons()) {
    try {
      hear(decode_beacon(text), now, problems);
    } catch (const Error& error) {
      problems.raise(now, "beacon", fmt::format("ignored a peer's beacon: {}", error.what()));
    }
  }
}

void Peers::hear(const Beacon& beacon, double now, Problems& problems) {
  const auto sender = roster_.find(beacon.robot);
  if (!sender) return;  // The agent will say that it has another scenario.
  if (*sender == robot_) {
    problems.raise(now, std::string(to_string(Receipt::repeated_name)),
                   complaint(Receipt::repeated_name, roster_.name(robot_), 0));
    if (beacon.started < started_) duplicate_until_ = now + settings_.silence;
    return;
  }
  team_[*sender].beacon = beacon;
  for (const std::string& name : beacon.retired) retire(name);
}

void Peers::deliver(Agent& agent, double now, Problems& problems) {
  for (const std::size_t robot : newly_retired_) agent.retire(roster_.name(robot));
  newly_retired_.clear();
  for (const PeerMessage& message : link_.take_messages()) {
    const Receipt receipt = agent.receive(now, message.bytes);
    if (receipt == Receipt::accepted || receipt == Receipt::ignored) continue;
    const std::string sender =
        message.sender ? robot_id(*message.sender).substr(0, longest_sender) : "an unknown sender";
    problems.raise(now, std::string(to_string(receipt)),
                   complaint(receipt, sender, message.sent - now));
  }
}

void Peers::inform(mission::Sequencer& sequencer) const {
  for (std::size_t i = 0; i < team_.size(); ++i) {
    const auto& [beacon, is_retired] = team_[i];
    if (is_retired) sequencer.retire(i);
    if (!beacon) continue;
    const bool other_mission = beacon->progress && beacon->mission != mission_digest_;
    sequencer.set_progress(i, other_mission ? mission::Progress{} : beacon->progress);
  }
}

void Peers::announce(double now, const std::optional<mission::Progress>& progress,
                     Problems& problems) {
  if (now < next_beacon_) return;
  next_beacon_ = now + settings_.beacon_period;
  link_.send_beacon(encode({roster_.id(robot_), started_, progress, mission_digest_, retired()}));
  for (const auto& [beacon, is_retired] : team_) {
    if (progress && !is_retired && beacon && beacon->progress &&
        beacon->mission != mission_digest_) {
      problems.raise(now, "other_mission",
                     fmt::format("{} has another scenario (starts or goals)", beacon->robot));
    }
  }
}

void Peers::retire(std::string_view robot) {
  if (const auto index = roster_.find(robot); index && !team_[*index].retired) {
    team_[*index].retired = true;
    newly_retired_.push_back(*index);
  }
}

std::vector<std::string> Peers::retired() const {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < team_.size(); ++i) {
    if (team_[i].retired) names.push_back(roster_.id(i));
  }
  return names;
}

bool Peers::heard_one_older_than(double time) const {
  return std::ranges::any_of(team_, [time](const Member& member) {
    return member.beacon && member.beacon->started < time;
  });
}

}  // namespace tetherplan::runtime
