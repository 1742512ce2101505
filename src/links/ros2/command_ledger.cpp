#include "links/ros2/command_ledger.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

namespace tetherplan::ros2 {
namespace {

using Kind = runtime::Command::Kind;

Lane lane_of(Kind kind) {
  return kind == Kind::stop || kind == Kind::resume ? hold_lane : goal_lane;
}

/// Topics are not ordered among themselves, but one process has one clock. A gap that no network
/// could cause shows that the clock was set.
bool sent_just_before(const Mark& first, const Mark& second) {
  const double gap = second.sent - first.sent;
  return first.sender != 0 && first.sender == second.sender && gap > 0 &&
         gap < relay_settings.longest_delay;
}

bool comes_after(const Order& order, const Mark& other) {
  if (sent_just_before(order.mark, other)) return false;
  return order.after.contains(other.id) || sent_just_before(other, order.mark);
}

}  // namespace

std::optional<bool> CommandLedger::Memory::find(OrderId id) const {
  const auto found = values_.find(id);
  return found == values_.end() ? std::nullopt : std::optional(found->second);
}

void CommandLedger::Memory::add(OrderId id, bool value) {
  if (!values_.emplace(id, value).second) return;
  oldest_first_.push_back(id);
  if (oldest_first_.size() <= relay_settings.memory) return;
  values_.erase(oldest_first_.front());
  oldest_first_.pop_front();
}

CommandLedger::CommandLedger(std::set<std::string> team, std::string robot, OrderId start)
    : team_(std::move(team)), own_{.robot = std::move(robot)} {
  if (!own_.robot.empty()) own_.in_force.fill({Mark{.id = start}});
}

void CommandLedger::give(double now, const Mark& mark, const runtime::Command& command,
                         const std::set<std::string>& to, bool for_team,
                         std::optional<double> given_at) {
  Order order{mark, command.kind, to, for_team, {}, relay_settings.order_lifetime};
  // An order that another node heard first keeps the place that it was given there.
  if (!named_.find(mark.id)) {
    const Lane lane = lane_of(command.kind);
    order.after = given_at ? in_force_by(*given_at, lane) : known_before(mark, lane);
    carry(now, order);
  } else if (command.kind != Kind::stop) {
    return;
  }
  judge(now, order, command);
}

void CommandLedger::receive(double now, const Bulletin& bulletin) {
  if (team_.contains(bulletin.robot) && bulletin.robot != own_.robot) {
    // One who has just come need not wait for the next period.
    if (!has_heard(bulletin.robot)) next_bulletin_.reset();
    robots_[bulletin.robot] = {bulletin.robot, bulletin.in_force, bulletin.answers};
    heard_at_[bulletin.robot] = now;
  }
  for (const Order& order : bulletin.orders) {
    carry(now, order);
    judge(now, order, {order.kind});
  }
}

std::set<OrderId> CommandLedger::known_before(const Mark& mark, Lane lane) const {
  std::set<OrderId> earlier;
  const auto add = [&](const Mark& other) {
    if (other.id != mark.id && !sent_just_before(mark, other)) earlier.insert(other.id);
  };
  std::ranges::for_each(latest_[lane], add);
  std::ranges::for_each(own_.in_force[lane], add);
  for (const auto& robot : robots_) std::ranges::for_each(robot.second.in_force[lane], add);
  for (const Carried& carried : carried_) {
    if (lane_of(carried.order.kind) == lane) add(carried.order.mark);
  }
  return earlier;
}

// A bulletin's own journey makes its marks seem younger, so they are allowed one period.
std::set<OrderId> CommandLedger::in_force_by(double time, Lane lane) const {
  std::set<OrderId> earlier;
  for (const auto& [robot, bulletin] : robots_) {
    for (const Mark& mark : bulletin.in_force[lane]) {
      const double since = heard_at_.at(robot) - mark.in_force_for;
      if (since <= time + relay_settings.bulletin_period) earlier.insert(mark.id);
    }
  }
  return earlier;
}

void CommandLedger::carry(double now, const Order& order) {
  if (taken_up_.find(order.mark.id)) return;
  taken_up_.add(order.mark.id);
  named_.add(order.mark.id);
  for (const OrderId id : order.after) named_.add(id);
  std::deque<Mark>& latest = latest_[lane_of(order.kind)];
  latest.push_back(order.mark);
  if (latest.size() > relay_settings.latest_orders) latest.pop_front();

  for (Carried& carried : carried_) {
    Order& older = carried.order;
    if (lane_of(older.kind) != lane_of(order.kind) || !comes_after(order, older.mark)) continue;
    if (order.for_team && order.kind == Kind::resume && older.kind == Kind::stop) older.to.clear();
    for (const std::string& robot : order.to) older.to.erase(robot);
  }
  forget_finished(now);
  carried_.push_back({order, now + std::min(order.time_left, relay_settings.order_lifetime)});
  next_bulletin_.reset();
}

void CommandLedger::judge(double now, const Order& order, const runtime::Command& command) {
  const OrderId id = order.mark.id;
  if (!order.to.contains(own_.robot) || own_.answers.contains(id)) return;
  std::vector<Mark>& in_force = own_.in_force[lane_of(order.kind)];
  const auto is_replaced = [&](const Mark& mark) { return comes_after(order, mark); };
  const auto earlier = obeyed_.find(id);
  const bool obeys =
      !earlier && (order.kind == Kind::stop || std::ranges::all_of(in_force, is_replaced));
  if (obeys) {
    commands_.push_back(command);
    for (const Mark& mark : in_force) {
      if (is_replaced(mark)) obeyed_at_.erase(mark.id);
    }
    std::erase_if(in_force, is_replaced);
    if (order.kind != Kind::resume) {
      in_force.push_back(order.mark);
      obeyed_at_[id] = now;
    }
    for (const OrderId replaced : order.after) obeyed_.add(replaced, false);
  }
  obeyed_.add(id, obeys);

  own_.answers[id] = earlier.value_or(obeys);
  answered_.push_back(id);
  if (answered_.size() > relay_settings.answers) {
    own_.answers.erase(answered_.front());
    answered_.pop_front();
  }
  next_bulletin_.reset();
}

std::vector<runtime::Command> CommandLedger::take_commands() {
  return std::exchange(commands_, {});
}

std::optional<bool> CommandLedger::answer(OrderId order, const std::string& robot) const {
  if (robot == own_.robot) return obeyed_.find(order);
  const auto heard = robots_.find(robot);
  if (heard == robots_.end()) return std::nullopt;
  const auto found = heard->second.answers.find(order);
  return found == heard->second.answers.end() ? std::nullopt : std::optional(found->second);
}

void CommandLedger::forget_finished(double now) {
  for (Carried& carried : carried_) {
    std::erase_if(carried.order.to, [&](const std::string& robot) {
      return !team_.contains(robot) || answer(carried.order.mark.id, robot).has_value();
    });
  }
  std::erase_if(carried_, [&](const Carried& carried) {
    return carried.order.to.empty() || (carried.order.kind != Kind::stop && now > carried.until);
  });
}

std::optional<Bulletin> CommandLedger::bulletin(double now) {
  forget_finished(now);
  if (next_bulletin_ && now < *next_bulletin_) return std::nullopt;
  next_bulletin_ = now + relay_settings.bulletin_period;
  Bulletin bulletin = own_;
  for (Mark& mark : bulletin.in_force | std::views::join) {
    // A command may wait for a node to start, so the start counts as older than any.
    const auto obeyed = obeyed_at_.find(mark.id);
    mark.in_force_for =
        obeyed == obeyed_at_.end() ? relay_settings.longest_delay : now - obeyed->second;
  }
  for (const Carried& carried : carried_) {
    bulletin.orders.push_back(carried.order);
    bulletin.orders.back().time_left = std::max(0.0, carried.until - now);
  }
  return bulletin;
}

}  // namespace tetherplan::ros2
