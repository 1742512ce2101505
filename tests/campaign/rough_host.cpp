#include "campaign/rough_host.hpp"

#include <deque>
#include <numbers>
#include <utility>

#include "agent/access.hpp"
#include "mission/sequencer.hpp"
#include "sim/link.hpp"
#include "sim/logbook.hpp"
#include "sim/schedule.hpp"
#include "trajectory/failsafe.hpp"
#include "world/margins.hpp"

namespace tetherplan::campaign {
namespace {

constexpr double tick = 0.025;
constexpr int ticks_per_sample = 2;

/// Follows the trajectory that it was last given, late, and closes any jump in that smoothly.
class Vehicle {
 public:
  Vehicle(const Robot& robot, const RobotFaults& faults)
      : robot_(robot),
        faults_(faults),
        wanted_(static_cast<std::size_t>(faults.lag / tick) + 1, State{robot.start}) {}

  void follow(const Trajectory& trajectory, double clock) {
    const Vec3 jump = trajectory.at(clock).position - wanted_.back().position;
    for (State& state : wanted_) state.position = state.position + jump;
    error_ = error_ - jump;
    trajectory_ = trajectory;
    lost_.reset();
  }

  void lose_setpoints(double clock) {
    if (robot_.failsafe_delay && !lost_) lost_ = {wanted_.front(), clock};
  }

  void advance(double clock) {
    if (lost_) {
      std::ranges::fill(wanted_, Failsafe(robot_).state(lost_->first, clock - lost_->second));
    } else if (trajectory_) {
      wanted_.pop_front();
      wanted_.push_back(trajectory_->at(clock));
    }
    constexpr double closing_rate = 4;  // [1/s]
    error_ = (1 - closing_rate * tick) * error_;
    swayed_ += tick;
  }

  const State& setpoint() const { return wanted_.back(); }
  Vec3 position() const {
    const State& state = wanted_.front();
    const double share = std::min(1.0, norm(state.velocity)) * std::sin(2 * swayed_);
    const Vec3 place = state.position + error_ +
                       lift(faults_.sway * share * left_of(unit(flat(state.velocity))), 0);
    return lift(flat(place), std::max(place.z, 0.0));
  }

 private:
  const Robot& robot_;
  const RobotFaults& faults_;
  std::deque<State> wanted_;
  std::optional<Trajectory> trajectory_;
  std::optional<std::pair<State, double>> lost_;
  Vec3 error_;
  double swayed_ = 0;
};

struct Member {
  Vehicle vehicle;
  std::optional<Agent> agent;
  std::vector<std::uint8_t> disk;
  double saved_at = -infinity;
  double restart_at = 0;
  bool booted = false;
  bool doomed = false;  ///< It crashes in its next step that sends anything.
  bool stopped_by_event = false;
  double stopped_until = 0;
  double stopped_at = infinity;
  double blind_until = 0;
  double jumped_until = 0;
  Vec3 jump;
  std::deque<std::pair<double, Vec3>> odometry;
};

class Host {
 public:
  Host(const Scenario& scenario, const Faults& faults, std::uint64_t seed)
      : scenario_(scenario),
        faults_(faults),
        random_(seed),
        world_(AgentAccess::make_world(scenario, Rule::layered, true)),
        link_(scenario, random_.next()),
        schedule_(scenario),
        sequencer_(scenario) {
    for (std::size_t i = 0; i < scenario.robots.size(); ++i) {
      members_.push_back({{scenario.robots[i], faults.robots[i]}});
    }
    flight_.flown = sim::empty_log(scenario);
    flight_.misled.resize(members_.size());
  }

  RoughFlight fly(double patience) {
    for (int k = 0; now_ - progressed_at_ < patience && !flight_.finished; now_ = tick * ++k) {
      while (const Event* event = schedule_.take_due(now_)) apply(*event);
      while (const auto delivery = link_.receive(now_)) {
        auto& agent = members_[delivery->to].agent;
        if (agent) agent->receive(clock(delivery->to), delivery->bytes);
      }
      for (std::size_t i = 0; i < members_.size(); ++i) {
        members_[i].vehicle.advance(clock(i));
        make_trouble(i);
        if (k % faults_.robots[i].odometry_period == 0) measure(i);
        step(i);
      }
      if (k % ticks_per_sample == 0) sample();
    }
    for (const Member& member : members_) {
      flight_.statuses.push_back(member.agent ? member.agent->status() : Status{});
    }
    return std::move(flight_);
  }

 private:
  double clock(std::size_t i) const { return now_ + faults_.robots[i].clock_offset; }
  bool happens(double rate) { return now_ < faults_.until && random_.chance(rate * tick); }

  Vec3 any_error(double least, double most) {
    const double angle = random_.uniform(0, 2 * std::numbers::pi);
    return random_.uniform(least, most) * Vec3{std::cos(angle), std::sin(angle), 0};
  }

  void apply(const Event& event) {
    progressed_at_ = now_;
    best_share_ = 0;
    for (std::size_t i = 0; i < members_.size(); ++i) {
      if (!event.robot.empty() && event.robot != scenario_.robots[i].name) continue;
      if (event.action == Event::Action::goals) {
        sequencer_.replace_goals(i, event.goals);
      } else {
        members_[i].stopped_by_event = event.action == Event::Action::stop;
      }
    }
  }

  void make_trouble(std::size_t i) {
    Member& member = members_[i];
    const RobotFaults& faults = faults_.robots[i];
    if (happens(faults.stop_rate)) member.stopped_until = now_ + random_.uniform(0, 4);
    if (happens(faults.gap_rate)) member.blind_until = now_ + random_.uniform(0.2, 2);
    // A planner that restarts has nothing to hold a wrong place against.
    if (member.agent && member.agent->located() && now_ > member.jumped_until + 3 &&
        happens(faults.jump_rate)) {
      member.jumped_until = now_ + random_.uniform(0.2, 4);
      member.jump = any_error(0.2, 1.5);
      flight_.misled[i] = true;
    }
    if (member.agent && now_ > member.jumped_until + 3 && happens(faults.crash_rate))
      member.doomed = true;
  }

  void measure(std::size_t i) {
    Member& member = members_[i];
    const RobotFaults& faults = faults_.robots[i];
    if (now_ < member.blind_until) return;
    const auto noise = [&] {  // Nearly normal.
      return faults.noise *
             (random_.uniform(-1, 1) + random_.uniform(-1, 1) + random_.uniform(-1, 1));
    };
    Vec3 seen = member.vehicle.position() + Vec3{noise(), noise(), noise()};
    if (now_ < member.jumped_until) seen = seen + member.jump;
    if (happens(faults.outlier_rate * faults.odometry_period)) seen = seen + any_error(0.2, 5);
    member.odometry.emplace_back(clock(i), seen);
  }

  void boot(std::size_t i) {
    Member& member = members_[i];
    AgentOptions options{.vehicle = true, .saved_state = member.disk, .seed = random_.next()};
    if (std::exchange(member.booted, true)) options.startup = Startup::recover;
    member.agent = AgentAccess::make_agent(world_, static_cast<int>(i), options, nullptr);
    member.odometry.clear();
  }

  void crash(std::size_t i) {
    Member& member = members_[i];
    member.doomed = false;
    member.agent.reset();
    member.restart_at = now_ + random_.uniform(0.1, 4);
    member.vehicle.lose_setpoints(clock(i));
    if (member.saved_at < now_ - 1.5 * tick) flight_.misled[i] = true;
  }

  void step(std::size_t i) {
    Member& member = members_[i];
    const RobotFaults& faults = faults_.robots[i];
    if (!member.agent && now_ >= member.restart_at) boot(i);
    if (!member.agent) return;
    Agent& agent = *member.agent;
    for (auto& queue = member.odometry;
         !queue.empty() && queue.front().first + faults.odometry_delay <= clock(i);
         queue.pop_front()) {
      agent.observe(queue.front().first, queue.front().second);
    }
    agent.set_goal(sequencer_.goal(i));
    const bool stopped = member.stopped_by_event || now_ < member.stopped_until;
    stopped ? agent.stop() : agent.resume();
    member.stopped_at = stopped && agent.located() ? std::min(member.stopped_at, now_) : infinity;
    const auto message = agent.step(clock(i));

    // A crash comes before the save, the trajectory or the message, or after them all.
    const int done = member.doomed && !message.empty() ? random_.integer(0, 3) : 4;
    if (done > 0 && faults.crash_rate > 0 && now_ < faults_.until + 1 &&
        now_ - member.saved_at >= faults.save_period && faults.save_period < infinity) {
      member.disk = agent.save();
      member.saved_at = now_;
    }
    if (done > 1 && agent.located()) member.vehicle.follow(agent.trajectory(), clock(i));
    if (done > 2 && !message.empty()) link_.broadcast(now_, i, message);
    if (done < 4) crash(i);
  }

  void sample() {
    bool at_rest = true;
    for (std::size_t i = 0; i < members_.size(); ++i) {
      const Member& member = members_[i];
      Track& track = flight_.flown.tracks[i];
      track.t.push_back(now_);
      track.position.push_back(member.vehicle.position());
      const bool known = member.agent && member.agent->located();
      // With no planner, nothing says that the cable is free.
      sequencer_.observe(
          i, {now_, track.position.back(), known ? member.agent->cable() : std::vector<Vec2>(3)});
      at_rest = at_rest && known && AgentAccess::activity(*member.agent) == Activity::arrived;
      if (known && norm(member.vehicle.setpoint().velocity) > 0) {
        flight_.longest_stop = std::max(flight_.longest_stop, now_ - member.stopped_at);
      }
    }
    if (!at_rest) moved_at_ = now_;
    flight_.finished = now_ > moved_at_ + 1 && sequencer_.all_on_last_goals() &&
                       !schedule_.has(Event::Action::goals);
    for (std::size_t i = 0; i < members_.size(); ++i) sequencer_.advance(i);
    if (sequencer_.share_reached() > best_share_ || now_ < faults_.until) progressed_at_ = now_;
    best_share_ = std::max(best_share_, sequencer_.share_reached());
  }

  const Scenario& scenario_;
  const Faults& faults_;
  sim::Random random_;
  std::shared_ptr<const MappedWorld> world_;
  sim::Link link_;
  sim::Schedule schedule_;
  mission::Sequencer sequencer_;
  std::vector<Member> members_;
  RoughFlight flight_;
  double now_ = 0;
  double moved_at_ = 0;
  double progressed_at_ = 0;
  double best_share_ = 0;
};

}  // namespace

// Sway and five deviations of noise fill the margin between them.
Faults random_faults(const Scenario& scenario, std::uint64_t seed) {
  sim::Random random(~seed);
  const double margin = tracking_margin(scenario, true);
  const auto team = static_cast<double>(scenario.robots.size());
  const auto sometimes = [&](double most) {
    return random.chance(0.5) ? random.uniform(0, most) : 0;
  };
  const bool poor_disks = random.chance(0.3);
  const double skew = sometimes(0.15);
  Faults faults{.until = random.uniform(20, 60)};
  for (std::size_t i = 0; i < scenario.robots.size(); ++i) {
    RobotFaults& robot =
        faults.robots.emplace_back(RobotFaults{.lag = sometimes(0.4),
                                               .sway = sometimes(margin / 3),
                                               .clock_offset = random.uniform(-skew, skew),
                                               .odometry_period = random.integer(1, 4),
                                               .odometry_delay = sometimes(0.15),
                                               .noise = sometimes(margin / 7.5),
                                               .outlier_rate = sometimes(0.3),
                                               .gap_rate = sometimes(0.3 / team),
                                               .jump_rate = sometimes(0.1 / team),
                                               .stop_rate = sometimes(0.4 / team),
                                               .crash_rate = sometimes(0.2 / team)});
    if (poor_disks) robot.save_period = random.chance(0.5) ? infinity : random.uniform(0.1, 10);
  }
  return faults;
}

RoughFlight fly_roughly(const Scenario& scenario, const Faults& faults, std::uint64_t seed,
                        double patience) {
  return Host(scenario, faults, seed).fly(patience);
}

}  // namespace tetherplan::campaign
