#pragma once

#include <array>
#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "links/ros2/bulletin.hpp"

namespace tetherplan::ros2 {

struct RelaySettings {
  double bulletin_period = 0.25;  ///< It also goes out at once on any change [s].
  double order_lifetime = 15;     ///< Later than this, a robot that sets off would surprise [s].
  double longest_delay = 30;      ///< DDS has given up a message by then. Above its lease [s].
  double reply_time = 3;          ///< How long a service waits for the robots' answers [s].
  std::size_t latest_orders = 8;  ///< Of a lane, that a new order names whatever became of them.
  std::size_t answers = 32;       ///< In a bulletin: one to each robot of the largest team.
  std::size_t memory = 4096;      ///< Orders that are known again: over a minute's, at 50 Hz.
};
inline constexpr RelaySettings relay_settings;

/// Passes commands on until each robot has answered, and decides which of them a robot obeys.
/// It has no clock and no network. Bulletins may be lost, repeated, delayed and reordered.
///
/// Clocks of different machines are never compared. Instead, whoever first hears an order lists
/// the orders that it knows to be earlier. A robot obeys a `stop` in any case, and anything else
/// only if that came after every order in force in its lane. So a `resume` ends only the stops
/// that were known when it was given.
///
/// A restarted node has forgotten the marks. Its start counts as an order in force in both lanes,
/// which none that was given before can name.
class CommandLedger {
 public:
  /// @param team The robots' ids.
  /// @param robot The one that obeys here. Empty for one who only gives orders.
  /// @param start Different for every process.
  CommandLedger(std::set<std::string> team, std::string robot, OrderId start);

  /// Takes a command straight from an operator. Times are by any one steady clock [s].
  /// @param for_team Whether it is meant for all, if need be by several orders.
  /// @param given_at If it has waited since then, it replaces only what was in force by then.
  void give(double now, const Mark& mark, const runtime::Command& command,
            const std::set<std::string>& to, bool for_team, std::optional<double> given_at = {});

  void receive(double now, const Bulletin& bulletin);

  /// What this robot is to do, in order. The next bulletin says that it has.
  std::vector<runtime::Command> take_commands();

  /// One to send, if it is due.
  std::optional<Bulletin> bulletin(double now);

  const std::set<std::string>& team() const { return team_; }
  bool has_heard(const std::string& robot) const { return robots_.contains(robot); }

  /// Whether the robot has obeyed the order, or has refused it because of another that may be
  /// later. Nothing until it has said so itself.
  std::optional<bool> answer(OrderId order, const std::string& robot) const;

 private:
  /// What is known of the latest orders, up to a limit.
  class Memory {
   public:
    std::optional<bool> find(OrderId id) const;
    void add(OrderId id, bool value = true);  ///< The first value stays.

   private:
    std::map<OrderId, bool> values_;
    std::deque<OrderId> oldest_first_;
  };

  struct Carried {
    Order order;
    double until = 0;  ///< [s]
  };

  std::set<OrderId> known_before(const Mark& mark, Lane lane) const;
  std::set<OrderId> in_force_by(double time, Lane lane) const;
  void carry(double now, const Order& order);
  void judge(double now, const Order& order, const runtime::Command& command);
  void forget_finished(double now);

  std::set<std::string> team_;
  Bulletin own_;                            ///< Without its orders.
  std::map<std::string, Bulletin> robots_;  ///< The latest from each of the others.
  std::map<std::string, double> heard_at_;  ///< When those came [s].
  std::map<OrderId, double> obeyed_at_;     ///< Of the marks in force here, but for the start [s].
  std::vector<Carried> carried_;
  std::array<std::deque<Mark>, lane_count> latest_;
  std::deque<OrderId> answered_;  ///< The keys of `own_.answers`, oldest first.
  Memory taken_up_;               ///< Those that have been carried.
  Memory named_;                  ///< Those, and the orders that they come after.
  Memory obeyed_;                 ///< False for one that was refused, or replaced before it came.
  std::vector<runtime::Command> commands_;
  std::optional<double> next_bulletin_;  ///< Unset means at once [s].
};

}  // namespace tetherplan::ros2
