// What an operator can do from a shell, with no ROS installation.

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "io/text.hpp"
#include "links/ros2/command_relay.hpp"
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

NetworkOptions as_console(NetworkOptions network, bool known_port) {
  network.role = NetworkOptions::Role::console;
  network.known_port = known_port;
  return network;
}

/// One command on its way to some robots, each of which must answer for itself.
class Delivery {
 public:
  Delivery(const Participant& participant, const Roster& roster, runtime::Command::Kind kind,
           std::set<std::string> robots, bool for_team)
      : relay_(participant, roster, ""),
        kind_(kind),
        waiting_(std::move(robots)),
        for_team_(for_team) {}

  /// @return Whether all have answered.
  bool advance() {
    const double now = clock_.now();
    CommandLedger& ledger = relay_.ledger();
    relay_.listen(now);
    // A stop goes at once, by way of any node. The others must name the orders that they replace,
    // so each waits for word from its robot.
    std::set<std::string> ready;
    for (const std::string& robot : waiting_) {
      if (orders_.contains(robot)) continue;
      if (kind_ == runtime::Command::Kind::stop || ledger.has_heard(robot)) ready.insert(robot);
    }
    if (!ready.empty()) {
      const OrderId id = random_order_id();
      ledger.give(now, {id}, {kind_}, ready, for_team_, given_at_);
      for (const std::string& robot : ready) orders_[robot] = id;
    }
    relay_.speak(now);
    for (const auto& [robot, id] : orders_) {
      if (const auto answer = ledger.answer(id, robot)) {
        answers_[robot] = *answer;
        waiting_.erase(robot);
      }
    }
    return waiting_.empty();
  }

  /// Whether each robot that has answered obeyed.
  const std::map<std::string, bool>& answers() const { return answers_; }
  const std::string& unreadable() const { return relay_.unreadable(); }

 private:
  runtime::SystemClock clock_;
  double given_at_ = clock_.now();  ///< [s]
  CommandRelay relay_;
  runtime::Command::Kind kind_;
  std::set<std::string> waiting_;
  bool for_team_;
  std::map<std::string, OrderId> orders_;
  std::map<std::string, bool> answers_;
};

}  // namespace

int retire_robot(const Scenario& scenario, const NetworkOptions& network, const std::string& robot,
                 bool force, const Terminal& terminal) {
  const Roster roster(scenario);
  const std::size_t index = roster.index(robot);
  const Domain domain(as_console(network, /*known_port=*/true));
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
  const auto kind = plain_command(command);
  if (!kind) {
    throw Error(fmt::format("{} is not stop, resume, go_home, take_off or land", excerpt(command)));
  }
  const Roster roster(scenario);
  const std::size_t first = robot ? roster.index(*robot) : 0;
  const std::size_t end = robot ? first + 1 : roster.size();
  const Domain domain(as_console(network, /*known_port=*/false));
  const Participant participant(domain);
  std::set<std::string> robots;
  for (std::size_t i = first; i < end; ++i) robots.insert(roster.id(i));
  Delivery delivery(participant, roster, *kind, robots, !robot);
  wait_for([&] { return delivery.advance(); }, patience, terminal);

  int status = 0;
  for (std::size_t i = first; i < end; ++i) {
    const auto answer = delivery.answers().find(roster.id(i));
    const bool answered = answer != delivery.answers().end();
    std::string outcome = command + " received";
    if (!answered || !answer->second) {
      outcome = answered ? command + " was overtaken by another command or a restart"
                         : "no answer in " + domain.description();
      status = 1;
    }
    terminal.print(fmt::format("{}: {}", roster.name(i), outcome));
  }
  if (status != 0 && !delivery.unreadable().empty()) terminal.print(delivery.unreadable());
  return status;
}

}  // namespace tetherplan::node
