// What an operator can do from a shell, with no ROS installation.

#include <fmt/format.h>

#include <algorithm>

#include "io/text.hpp"
#include "links/ros2/operator_topics.hpp"
#include "links/ros2/peer_topics.hpp"
#include "links/ros2/topic_names.hpp"
#include "node/commands.hpp"
#include "runtime/beacon.hpp"
#include "runtime/clock.hpp"

namespace tetherplan::node {
namespace {

using namespace ros2;
using runtime::Roster;

constexpr double patience = 15;       // For discovery over a link that loses packets [s].
constexpr double proof_of_death = 3;  // Silence, while other nodes are heard [s].
constexpr double poll_period = 0.02;  // [s]

/// Asks `done` until it says yes, the time is up or the user gives up.
bool wait_for(const std::function<bool()>& done, double seconds, const Terminal& terminal) {
  runtime::SystemClock clock;
  for (const double deadline = clock.now() + seconds; !done();) {
    if (clock.now() > deadline || terminal.interrupted()) return false;
    clock.sleep_until(clock.now() + poll_period);
  }
  return true;
}

/// What the beacons say of one robot.
class BeaconWatch {
 public:
  BeaconWatch(const Participant& participant, std::string robot)
      : robot_(std::move(robot)), beacons_(participant, team_topic("beacons"), gossip) {}

  void listen() {
    beacons_.take([this](const ros::String& text, double) {
      try {
        const runtime::Beacon beacon = runtime::decode_beacon(text.data);
        heard_anyone = true;
        alive = alive || beacon.robot == robot_;
        if (std::ranges::count(beacon.retired, robot_) > 0) witness = beacon.robot;
      } catch (const Error& error) {
        unreadable = error.what();
      }
    });
  }

  bool heard_anyone = false;
  bool alive = false;
  std::string witness;     ///< A robot that has retired it.
  std::string unreadable;  ///< What was wrong with a beacon.

 private:
  std::string robot_;
  Reader<ros::String> beacons_;
};

/// One command on its way to one robot. A reader may discover the writer after the writer has
/// discovered it, and so miss the first copy. Its acknowledgement shows that it has, and the copy
/// after that is certain. Commands are safe to repeat.
class Delivery {
 public:
  Delivery(const Participant& participant, const std::string& name) : writer_(participant, name) {}

  bool advance() {
    if (!delivered_ && writer_.readers() > 0 && writer_.acknowledged()) {
      delivered_ = copies_ == 2;
      if (!delivered_) writer_.write({});
      ++copies_;
    }
    return delivered_;
  }

 private:
  Writer<ros::Empty> writer_;
  int copies_ = 0;
  bool delivered_ = false;
};

}  // namespace

int retire_robot(const Scenario& scenario, const NetworkOptions& network, const std::string& robot,
                 bool force, const Terminal& terminal) {
  const Roster roster(scenario);
  const std::size_t index = roster.index(robot);
  const Domain domain(network, roster.size());
  const Participant participant(domain);
  const Writer<ros::String> orders(participant, team_topic("retire"));
  BeaconWatch beacons(participant, roster.id(index));
  const auto hear = [&](const auto& enough, double seconds) {
    return wait_for([&] { return beacons.listen(), enough(); }, seconds, terminal);
  };
  const auto fail = [&](const std::string& reason) {
    terminal.print(fmt::format("{} is not retired: {}", roster.name(index), reason));
    return 1;
  };

  if (!hear([&] { return beacons.heard_anyone; }, patience)) {
    return fail(beacons.unreadable.empty() ? "no node answers in " + domain.description()
                                           : beacons.unreadable);
  }
  if (!force && hear([&] { return beacons.alive; }, proof_of_death)) {
    return fail("its node is still running. End that first, or pass --force");
  }
  if (terminal.interrupted()) return fail("interrupted");
  const auto confirmed = [&] {
    orders.write({ros::borrow(roster.id(index))});
    return !beacons.witness.empty();
  };
  if (!hear(confirmed, patience)) return fail("no node has confirmed it");
  terminal.print(fmt::format("{} is retired, as {} confirms. It and its cable stay as obstacles",
                             roster.name(index), printable(beacons.witness)));
  return 0;
}

int send_command(const Scenario& scenario, const NetworkOptions& network,
                 const std::string& command, const std::optional<std::string>& robot,
                 const Terminal& terminal) {
  const auto is_named = [&](const auto& known) { return known.first == command; };
  if (std::ranges::none_of(plain_commands, is_named)) {
    throw Error(fmt::format("{} is not stop, resume, go_home, take_off or land", excerpt(command)));
  }
  const Roster roster(scenario);
  const std::size_t first = robot ? roster.index(*robot) : 0;
  const std::size_t end = robot ? first + 1 : roster.size();
  const Domain domain(network, roster.size());
  const Participant participant(domain);
  // Each robot's own topic shows who has the command, and none waits for another to be found.
  std::vector<Delivery> deliveries;
  for (std::size_t i = first; i < end; ++i) {
    deliveries.emplace_back(participant, topic(roster.id(i), command));
  }
  const auto all_delivered = [&] {
    return std::ranges::count_if(deliveries, &Delivery::advance) == std::ssize(deliveries);
  };
  const bool delivered = wait_for(all_delivered, patience, terminal);
  for (std::size_t i = first; i < end; ++i) {
    terminal.print(fmt::format("{}: {}", roster.name(i),
                               deliveries[i - first].advance()
                                   ? command + " received"
                                   : "no answer in " + domain.description()));
  }
  return delivered ? 0 : 1;
}

}  // namespace tetherplan::node
