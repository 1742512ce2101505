#include "sim/flight.hpp"

#include <algorithm>
#include <utility>

#include "geometry/vec.hpp"
#include "mission/sequencer.hpp"
#include "physics/physics_world.hpp"
#include "sim/logbook.hpp"
#include "sim/recorder.hpp"
#include "sim/schedule.hpp"
#include "sim/team.hpp"
#include "trajectory/failsafe.hpp"

namespace tetherplan::sim {
namespace {

// The clock counts ticks, so that it gathers no rounding error.
constexpr std::int64_t ticks_per_second = 100;
constexpr std::int64_t ticks_per_sample = 5;
constexpr std::int64_t ticks_per_status = 20;
constexpr std::int64_t ticks_per_plan = 50;

constexpr double at_rest = 1e-4;        ///< [m/s] and [m/s^2]
constexpr double settling_limit = 60;   ///< Past the time limit, for a finished team to stop [s].
constexpr double vehicle_settling = 1;  ///< For vehicles to catch up with still setpoints [s].
constexpr double hover = 0.08;  ///< A vehicle at rest stays this near [m], for this many samples.
constexpr std::size_t hover_samples = 7;
constexpr double impossible_for = 1;     ///< An agent's "impossible" is believed after this [s].
constexpr double out_of_action_for = 5;  ///< Lets peers notice a failed or stopped robot [s].
constexpr double standstill_for = 10;    ///< Nobody will get further after this long at rest [s].

double time_of(std::int64_t tick) { return static_cast<double>(tick) / ticks_per_second; }

/// What the host knows of one robot.
struct Member {
  Status status;
  bool failed = false;
  double failed_at = 0;
  bool stopped = false;
  double goal_given = 0;
  double last_moved = 0;
  double last_hope = 0;  ///< When it last had a chance of reaching its goal.
};

/// One mission. The host carries messages, hands out goals and keeps the log; it never plans.
class Simulation {
 public:
  Simulation(const Scenario& scenario, const FlightOptions& options)
      : scenario_(scenario),
        options_(options),
        seeds_(options.simulation.seed),
        link_(scenario, seeds_.next()),
        schedule_(scenario),
        sequencer_(scenario),
        members_(scenario.robots.size()),
        setpoints_(members_.size()) {
    const SimulateOptions& how = options.simulation;
    const auto world =
        options.world ? options.world : AgentAccess::make_world(scenario, how.rule, how.physics);
    agents_.reserve(members_.size());
    for (std::size_t i = 0; i < members_.size(); ++i) {
      const AgentOptions own{.rule = how.rule, .vehicle = how.physics, .seed = seeds_.next()};
      agents_.push_back(AgentAccess::make_agent(world, static_cast<int>(i), own, &timer_));
      give_goal(i);
    }
    flight_.planned = empty_log(scenario);
    if (how.physics) {
      physics_.emplace(scenario, seeds_.next());
      flight_.flown = flight_.planned;
    }
    if (options.record) recorder_.emplace(members_.size());
    if (options.before_replan) {
      timer_.before_replan = [this](std::size_t i) { options_.before_replan(agents_[i]); };
    }
  }

  Flight run() {
    for (;; ++tick_) {
      now_ = time_of(tick_);
      while (const Event* event = schedule_.take_due(now_)) apply(*event);
      step_agents();
      if (tick_ % ticks_per_sample == 0) {
        sample();
        if (const auto ending = ending_now()) return finish(*ending);
        move_on();
      }
      if (physics_) move_vehicles(*physics_);
    }
  }

 private:
  void give_goal(std::size_t i) {
    members_[i].goal_given = members_[i].last_hope = now_;
    if (!members_[i].failed) agents_[i].set_goal(sequencer_.goal(i));
  }

  void apply(const Event& event) {
    note_progress(0);
    for (std::size_t i = 0; i < members_.size(); ++i) {
      Member& member = members_[i];
      if (event.action == Event::Action::retire && !member.failed) agents_[i].retire(event.robot);
      if (!event.robot.empty() && event.robot != scenario_.robots[i].name) continue;
      switch (event.action) {
        case Event::Action::goals:
          sequencer_.replace_goals(i, event.goals);
          give_goal(i);
          break;
        case Event::Action::stop:
          member.stopped = true;
          if (!member.failed) agents_[i].stop();
          break;
        case Event::Action::resume:
          member.stopped = false;
          if (!member.failed) agents_[i].resume();
          break;
        case Event::Action::fail:
          if (!std::exchange(member.failed, true)) member.failed_at = now_;
          break;
        case Event::Action::retire:
          sequencer_.retire(i);
          break;
      }
    }
  }

  /// Nothing that is sent in a tick arrives in it, so no agent gains by its place in the order,
  /// and two that replan in the same tick do not know of each other.
  void step_agents() {
    while (const auto delivery = link_.receive(now_)) {
      if (!members_[delivery->to].failed) agents_[delivery->to].receive(now_, delivery->bytes);
    }
    for (std::size_t i = 0; i < members_.size(); ++i) {
      if (members_[i].failed) continue;
      if (physics_) agents_[i].observe(now_, physics_->observed(i));
      timer_.attend(now_, i);
      const auto message = agents_[i].step(now_);
      if (!message.empty()) link_.broadcast(now_, i, message);
    }
  }

  /// What the vehicle's own controller aims for.
  State steered_to(std::size_t i, double time) const {
    const Robot& robot = scenario_.robots[i];
    if (!physics_ || !members_[i].failed || !robot.failsafe_delay) return agents_[i].setpoint(time);
    const double since = members_[i].failed_at;
    return Failsafe(robot).state(agents_[i].setpoint(since), time - since);
  }

  void move_vehicles(PhysicsWorld& physics) {
    const double next = time_of(tick_ + 1);
    for (std::size_t i = 0; i < members_.size(); ++i) setpoints_[i] = steered_to(i, next);
    physics.advance(next, setpoints_);
  }

  void sample() {
    for (std::size_t i = 0; i < members_.size(); ++i) {
      const State planned = agents_[i].setpoint(now_);
      append(flight_.planned.tracks[i], now_, planned);
      if (physics_ && flight_.flown) append(flight_.flown->tracks[i], now_, physics_->state(i));
      const Track& judged = (flight_.flown ? *flight_.flown : flight_.planned).tracks[i];
      sequencer_.observe(i, {now_, judged.position.back(), agents_[i].cable()});

      Member& member = members_[i];
      if (std::max({norm(planned.velocity), norm(planned.acceleration),
                    norm(steered_to(i, now_).velocity)}) > at_rest) {
        member.last_moved = now_;
      }
      if (tick_ % ticks_per_status == 0 || member.status.impossible ||
          (!member.failed && AgentAccess::activity(agents_[i]) != member.status.activity)) {
        read_status(i);
      }
      if (has_hope(i)) member.last_hope = now_;
      if (recorder_ && tick_ % ticks_per_plan == 0) {
        recorder_->note_plan(now_, i, agents_[i].trajectory());
      }
    }
    if (!finished_ && now_ <= scenario_.mission.time_limit + same_time) {
      finished_ = sequencer_.all_on_last_goals() && !schedule_.has(Event::Action::goals);
    }
    if (options_.watch) options_.watch(now_, agents_);
  }

  void move_on() {
    for (std::size_t i = 0; i < members_.size(); ++i) {
      if (!sequencer_.retired(i) && sequencer_.advance(i)) give_goal(i);
    }
    if (tick_ % ticks_per_second != 0) return;
    const double share = sequencer_.share_reached();
    if (share > best_share_) note_progress(share);
    if (options_.simulation.progress) options_.simulation.progress(now_, share);
  }

  void note_progress(double share) {
    best_share_ = share;
    last_progress_ = now_;
  }

  /// A failed agent cannot say how it is, so the host does.
  void read_status(std::size_t i) {
    Status& status = members_[i].status;
    if (!members_[i].failed) {
      status = agents_[i].status();
      // Nothing can have arrived in the first tick.
      if (tick_ == 0 && status.activity == Activity::no_answer) {
        status = {.activity = Activity::moving, .message = "starting"};
      }
    } else if (sequencer_.retired(i)) {
      status = {.activity = Activity::retired, .message = "failed, and retired"};
    } else {
      status = {.activity = Activity::stopped, .message = "failed, and not retired"};
    }
    if (recorder_) recorder_->note_status(now_, i, status);
  }

  bool out_of_action(std::size_t i) const {
    return members_[i].failed ||
           (members_[i].stopped && !schedule_.has(Event::Action::resume, scenario_.robots[i].name));
  }

  bool will_change(std::size_t i) const {
    const std::string& name = scenario_.robots[i].name;
    return schedule_.has(Event::Action::goals, name) || schedule_.has(Event::Action::retire, name);
  }

  /// Whether robot i's complaint about robot j may pass: j's goal is going to change, or has
  /// changed without i having heard.
  bool may_pass(std::size_t i, std::size_t j) const {
    if (j >= members_.size() || sequencer_.retired(j)) return false;
    const bool moves_on = !scenario_.mission.together && !sequencer_.goal_is_last(j) &&
                          !members_[j].status.impossible;
    const bool unheard = link_.last_heard(j, i) < members_[j].goal_given;
    return will_change(j) || (!members_[j].failed && (moves_on || unheard));
  }

  bool has_hope(std::size_t i) const {
    const Member& member = members_[i];
    if (sequencer_.on_goal(i) || sequencer_.retired(i)) return true;
    if (out_of_action(i)) return member.last_moved == now_ || will_change(i);
    if (unfit(i)) return false;
    return !member.status.impossible || will_change(i) ||
           std::ranges::any_of(member.status.robots, [&](const std::string& other) {
             return may_pass(i, index_of(scenario_, other));
           });
  }

  /// Whether it holds for a reason that seldom passes in a simulation.
  bool unfit(std::size_t i) const {
    const Activity activity = members_[i].status.activity;
    return activity == Activity::margin_too_small || activity == Activity::cable_unknown;
  }

  bool hopeless(std::size_t i) const {
    if (unfit(i)) return std::min(now_ - members_[i].last_hope, still_for()) >= standstill_for;
    return now_ - members_[i].last_hope >= (out_of_action(i) ? out_of_action_for : impossible_for);
  }

  /// Whether it waits for a robot that will never move or answer again.
  bool waits_in_vain(std::size_t i) const {
    return !sequencer_.on_goal(i) && !sequencer_.retired(i) &&
           std::ranges::any_of(members_[i].status.robots, [&](const std::string& name) {
             const std::size_t other = index_of(scenario_, name);
             return other < members_.size() && out_of_action(other);
           });
  }

  double still_for() const {
    return now_ - std::ranges::max_element(members_, {}, &Member::last_moved)->last_moved;
  }

  bool team_at_rest() const {
    if (!flight_.flown) return still_for() > 0;
    return still_for() > vehicle_settling &&
           std::ranges::all_of(flight_.flown->tracks, [](const Track& track) {
             return std::ranges::all_of(std::span(track.position).last(hover_samples), [&](Vec3 p) {
               return distance(p, track.position.back()) <= hover;
             });
           });
  }

  /// One impossible goal holds up a team that moves together. Otherwise the rest first get as
  /// far as they can.
  bool cannot_finish() const {
    const bool together = scenario_.mission.together;
    bool any_hopeless = false;
    bool any_on_the_way = false;
    for (std::size_t i = 0; i < members_.size(); ++i) {
      if (hopeless(i)) {
        if (together && !out_of_action(i)) return true;
        any_hopeless = true;
      } else if (!sequencer_.retired(i)) {
        const bool parked = sequencer_.on_goal(i) && (together || sequencer_.goal_is_last(i)) &&
                            members_[i].last_moved < now_ && !will_change(i);
        any_on_the_way = any_on_the_way || !parked;
        any_hopeless = any_hopeless || waits_in_vain(i);
      }
    }
    return any_hopeless &&
           (!any_on_the_way || (still_for() >= standstill_for && schedule_.empty() &&
                                !link_.outage_after(now_ - standstill_for)));
  }

  std::optional<Ending> ending_now() const {
    const double limit = scenario_.mission.time_limit - same_time;
    if (finished_) {
      const bool settled = sequencer_.all_on_last_goals() && team_at_rest();
      if (settled || now_ >= limit + settling_limit) return Ending::finished;
      // Goals that cannot be shared may both be within the tolerance for a moment.
      if (!sequencer_.all_on_last_goals() && cannot_finish()) return Ending::impossible;
      return std::nullopt;
    }
    if (cannot_finish()) return Ending::impossible;
    if (now_ >= limit || now_ - last_progress_ >= options_.patience.value_or(infinity))
      return Ending::time_limit;
    return std::nullopt;
  }

  Flight finish(Ending ending) {
    flight_.ending = ending;
    flight_.end_time_s = now_;
    for (std::size_t i = 0; i < members_.size(); ++i) {
      read_status(i);
      flight_.statuses.push_back(members_[i].status);
    }
    flight_.replans = timer_.take();
    flight_.messages = link_.counts();
    if (recorder_) flight_.histories = recorder_->finish(flight_.replans);
    if (physics_) flight_.physics = physics_->finish();
    return std::move(flight_);
  }

  const Scenario& scenario_;
  const FlightOptions& options_;
  Random seeds_;
  Link link_;
  Schedule schedule_;
  mission::Sequencer sequencer_;
  ReplanTimer timer_;
  std::vector<Agent> agents_;
  std::vector<Member> members_;
  std::vector<State> setpoints_;
  std::optional<PhysicsWorld> physics_;
  std::optional<Recorder> recorder_;
  std::int64_t tick_ = 0;
  double now_ = 0;
  double best_share_ = 0;  ///< Of goals reached, since the latest event.
  double last_progress_ = 0;
  bool finished_ = false;
  Flight flight_;
};

}  // namespace

std::string_view to_string(Ending ending) {
  if (ending == Ending::finished) return "finished";
  return ending == Ending::impossible ? "impossible" : "time_limit";
}

Flight fly(const Scenario& scenario, const FlightOptions& options) {
  return Simulation(scenario, options).run();
}

}  // namespace tetherplan::sim
