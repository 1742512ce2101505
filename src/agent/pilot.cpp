#include "agent/pilot.hpp"

#include <utility>

#include "geometry/hash.hpp"
#include "tether/layers.hpp"
#include "tether/word_rule.hpp"

namespace tetherplan {
namespace {

constexpr double tick_period = 0.1;

std::unique_ptr<CableRule> make_rule(const World& world, int robot) {
  if (world.rule == Rule::paper) return std::make_unique<WordRule>(world.team, robot);
  return std::make_unique<LayeredRule>(world.team, robot);
}

}  // namespace

Pilot::Pilot(std::shared_ptr<const World> world, int robot, const AgentOptions& options,
             ReplanObserver* observer)
    : world_(std::move(world)),
      robot_(robot),
      observer_(observer),
      rule_(make_rule(*world_, robot)),
      agreement_(*world_, robot, *rule_, options.seed),
      tracker_(*world_, robot, agreement_, options),
      lookout_(*world_, robot, agreement_),
      guide_(world_->team, robot, world_->roadmap(robot), *rule_),
      navigator_(*world_, robot, agreement_, lookout_, guide_, rule_->layered()),
      planner_(*world_, robot, agreement_, lookout_, guide_.walker(), *rule_, observer),
      phase_(fraction(mix(mix(1, options.seed), robot))) {}

void Pilot::set_goal(const Goal& goal) {
  if (!braking_) agreement_.withdraw();
  navigator_.set_goal(goal);
  new_goal_ = true;
  goal_at_ = now_;
  cruising_from_ = -infinity;
}

void Pilot::retire(int robot) {
  RobotSet robots;
  robots.add(robot);
  agreement_.retire(robots);
}

Receipt Pilot::receive(double now, std::span<const std::uint8_t> message) {
  return agreement_.receive(now, message, tracker_.locator().joined());
}

std::optional<Activity> Pilot::reason_to_hold() const {
  if (agreement_.retired().has(robot_)) return Activity::retired;
  if (tracker_.stale(now_) || (!tracker_.located() && !tracker_.observed())) {
    return Activity::no_odometry;
  }
  if (!tracker_.cable_known()) return Activity::cable_unknown;
  if (stopped_) return Activity::stopped;
  if (tracker_.adrift(now_)) return Activity::off_course;
  return std::nullopt;
}

void Pilot::settle_proposal() {
  if (!agreement_.advance(now_)) return;
  cruising_from_ = draft_.cruising ? draft_.start : -infinity;
  const bool yielding = navigator_.intent().refuge.active;
  gave_way_until_ = yielding ? agreement_.own().rest().start : -infinity;
  if (braking_) {
    alarmed_ = false;
    navigator_.forget_routes();
  } else {
    navigator_.advance(draft_.waypoint);
  }
}

std::span<const std::uint8_t> Pilot::step(double now) {
  now_ = next_tick_ ? std::max(now, now_) : now;
  if (!next_tick_) next_tick_ = now + phase_ * tick_period;
  const bool held = reason_to_hold().has_value();
  if (held && !braking_) agreement_.withdraw();
  settle_proposal();
  if (tracker_.follow(now_)) navigator_.forget_routes();
  rule_->advance(now_, agreement_.own(), agreement_.traffic(false));
  navigator_.hold(reason_to_hold().has_value());
  alarmed_ = agreement_.take_alarm() || alarmed_;

  if (now_ >= *next_tick_) {
    *next_tick_ += tick_period * (std::floor((now_ - *next_tick_) / tick_period) + 1);
    tick();
    settle_proposal();  // A robot with nobody to ask commits at once.
  }
  if (navigator_.take_news()) agreement_.announce();
  return agreement_.outgoing(now_, navigator_.intent(), tracker_.standing(), tracker_.adrift(now_));
}

void Pilot::tick() {
  if (agreement_.proposing() || agreement_.doubled(now_)) return;
  const bool wanted = navigator_.attend(now_);
  if (agreement_.silent(now_).any() || agreement_.retired().has(robot_) ||
      !tracker_.locator().joined())
    return;
  alarmed_ = alarmed_ && planner_.can_brake(now_);
  if ((std::exchange(new_goal_, false) || alarmed_ || navigator_.intent().held) &&
      planner_.can_brake(now_)) {
    return brake();
  }
  // Until the next knot comes into range, a cruise has nothing to gain.
  if (wanted && planner_.next_start(now_) > cruising_from_) replan();
}

void Pilot::brake() {
  const Timed timed(observer_, ReplanObserver::Stage::replan);
  auto draft = planner_.brake(now_, true);
  if (!draft && alarmed_) draft = planner_.brake(now_, false);
  if (!draft) return;
  draft_ = *draft;
  braking_ = true;
  agreement_.propose(now_, draft_.start, {.ticket = -infinity, .owner = robot_, .robot = robot_},
                     alarmed_);
}

void Pilot::replan() {
  const Timed timed(observer_, ReplanObserver::Stage::replan);
  const bool had_claim = navigator_.intent().goal.active;
  const Claim* claim = nullptr;
  {
    const Timed searching(observer_, ReplanObserver::Stage::search);
    claim = navigator_.plan(now_);
  }
  if (claim == nullptr) return;
  // Robots that get their goals together hear each other's routes before any of them sets off.
  if (!had_claim && claim->rank.depth == 0 && !agreement_.peers().empty()) return;
  const auto draft = planner_.extend(now_, *claim);
  if (!draft) return;
  draft_ = *draft;
  braking_ = false;
  agreement_.propose(now_, draft_.start, claim->rank, false);
}

Hindrance Pilot::activity() const {
  if (const auto reason = reason_to_hold()) return {*reason};
  const bool moving = now_ < agreement_.own().rest().start;
  const Claim* claim = navigator_.current();
  const auto& hindrance = navigator_.hindrance();
  if (hindrance && claim == nullptr && !(moving && hindrance->robots.any())) return *hindrance;
  if (navigator_.settled() && claim == nullptr)
    return {moving ? Activity::moving : Activity::arrived};

  RobotSet silent = agreement_.silent(now_);
  if (!moving) silent |= agreement_.unanswered();
  if (agreement_.doubled(now_)) silent.add(robot_);
  if (silent.any()) return {Activity::no_answer, silent};
  const bool yielding = now_ < gave_way_until_ || (claim != nullptr && claim->rank.depth > 0);
  if (yielding && navigator_.yielding_to() != robot_) {
    Hindrance giving{Activity::giving_way};
    giving.robots.add(navigator_.yielding_to());
    return giving;
  }
  if (moving || agreement_.proposing()) return {Activity::moving};
  const bool named = claim != nullptr && !planner_.held_by().any();
  const RobotSet robots = named ? claim->route.blockers : planner_.held_by();
  const bool setting_off =
      now_ < std::max(goal_at_, agreement_.own().rest().start) + 5 * tick_period;
  if (setting_off && !robots.any()) return {Activity::moving};
  return {Activity::waiting, robots};
}

}  // namespace tetherplan
