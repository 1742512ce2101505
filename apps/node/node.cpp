#include "node/node.hpp"

#include <fmt/format.h>

#include <cmath>
#include <tuple>

namespace tetherplan::node {
namespace {

constexpr double largest_clock_step = 0.1;  // [s]
constexpr double longest_coast = 120;       // Any longer means that the clock was set back [s].
constexpr double farewell = 0.5;            // At rest, for the peers to hear where [s].
constexpr double save_retry = 1;            // [s]

template <class T, class... Arguments>
std::optional<T> open_if_named(const std::filesystem::path& file, const Arguments&... arguments) {
  if (file.empty()) return std::nullopt;
  return std::optional<T>(std::in_place, file, arguments...);
}

/// What makes a state worth writing again.
auto essence(const SavedState& state) {
  return std::tie(state.cable, state.orders, state.retired, state.rest_time, state.shut_down);
}

}  // namespace

Node::Node(const Domain& domain, const Scenario& scenario, const NodeOptions& options,
           const Print& print)
    : roster_(scenario),
      robot_(roster_.index(options.robot)),
      on_wheels_(scenario.workspace.max.z <= scenario.workspace.min.z),
      mission_digest_(mission_digest(scenario)),
      state_file_(open_if_named<StateFile>(options.state_file)),
      log_(open_if_named<FlightLog>(options.log_file, roster_.name(robot_), options.fake_vehicle)),
      participant_(domain),
      link_(participant_, roster_, robot_, clock_.now()),
      beginning_(begin(scenario, robot_, options, state_file_ ? &*state_file_ : nullptr, link_,
                       clock_, print)),
      orders_(scenario, robot_, options.mission, beginning_.state.orders),
      commands_(participant_, roster_, robot_, options.frame),
      reporter_(participant_, roster_.topic(robot_, "status"), roster_.name(robot_), options.frame,
                print),
      markers_(participant_, scenario, roster_, robot_, options.frame),
      setpoints_(participant_, roster_.topic(robot_, "setpoint"), options.frame,
                 roster_.ros(robot_), clock_) {
  const SavedState& state = beginning_.state;
  const double now = clock_.now();
  for (const std::string& name : state.retired) link_.retire(name);
  if (state.rest_time < now + longest_coast) coasts_until_ = state.rest_time;

  const std::string odom = roster_.topic(robot_, "odom");
  if (!options.fake_vehicle) {
    odometer_.emplace(participant_, odom, options.frame);
  } else if (state.course) {
    // The log gets what the vehicle did while no node was running.
    const double since = log_ ? log_->last_time().value_or(now) : now;
    fake_vehicle_.emplace(participant_, odom, options.frame, *state.course, since);
  } else {
    const Course at_start{.states = {{scenario.robots[robot_].start}}};
    fake_vehicle_.emplace(participant_, odom, options.frame, at_start, now - 1 / Course::rate);
  }
}

void Node::tick() {
  sense(clock_.now());
  const double now = clock_.now();
  link_.listen(now, problems_);
  link_.deliver(agent_, now, problems_);
  for (const Command& command : commands_.take(now, problems_)) orders_.give(command);
  steer(now);

  const auto message = agent_.step(now);
  // An agent that has just found itself has no goal yet, and must not be reported as arrived.
  if (!trajectory_ && agent_.located()) steer(now);
  stream_setpoints(now);
  wind_down(now);
  // What the peers are told must survive a crash, so the disk comes first.
  save(now);
  if (!message.empty()) link_.send(message);
  tell(now);
}

void Node::sense(double now) {
  std::vector<Fix> fixes;
  if (odometer_) fixes = odometer_->take(now, problems_);
  if (fake_vehicle_) fixes = fake_vehicle_->advance(now, trajectory_);
  for (const Fix& fix : fixes) {
    if (fix.time > coasts_until_) agent_.observe(fix.time, fix.state.position);
    fix_ = fix;
  }
  try {
    if (log_) log_->append(fixes);
  } catch (const Error& error) {
    problems_.raise(now, "log", error.what());
  }
}

void Node::steer(double now) {
  const double step = clock_.step();
  const bool clock_was_set = std::abs(step) > largest_clock_step;
  if (clock_was_set) {
    problems_.raise(now, "clock_set",
                    fmt::format("the system clock was set by {:+.1f} s: restart the node", step));
  }
  const bool halt = shutting_down_ || clock_was_set || next_save_ > 0;
  orders_.steer(agent_, now, fix_.state.position, halt, link_.team());
}

void Node::stream_setpoints(double now) {
  // An aircraft keeps the heading that it had when the planner took over.
  if (on_wheels_ || !trajectory_ || report_.status.activity == Activity::stopped) yaw_ = fix_.yaw;
  if (agent_.located()) trajectory_ = agent_.trajectory();
  if (!trajectory_ || link_.is_duplicate(now)) return setpoints_.follow(std::nullopt);
  setpoints_.follow({{*trajectory_, yaw_, on_wheels_}});
}

void Node::wind_down(double now) {
  if (!shutting_down_ || (trajectory_ && !at_rest(*trajectory_, now))) {
    resting_since_.reset();
    return;
  }
  if (!resting_since_) resting_since_ = now;
  finished_ = now >= *resting_since_ + farewell;
}

void Node::save(double now) {
  if (!state_file_ || !trajectory_ || now < next_save_) return;
  SavedState state{.cable = agent_.save(),
                   .mission = mission_digest_,
                   .orders = orders_.standing(),
                   .retired = link_.retired(),
                   .rest_time = trajectory_->end_time(),
                   .shut_down = finished_,
                   .time = now};
  if (finished_) {
    // After a deliberate end, the next start does not set off for an old goal.
    state.orders = {.leg = mission_done() ? 0 : state.orders.leg, .stopped = state.orders.stopped};
  }
  if (saved_ && essence(state) == essence(*saved_)) return;
  if (fake_vehicle_) state.course = Course::remainder(*trajectory_, fix_.time);
  try {
    state_file_->write(state);
    saved_ = std::move(state);
    next_save_ = 0;
  } catch (const Error& error) {
    problems_.raise(now, "state_file", error.what());
    saved_.reset();
    next_save_ = now + save_retry;
  }
}

std::vector<std::string> Node::awaited() const {
  std::vector<std::string> names;
  if (const auto& mission = orders_.mission()) {
    for (const std::size_t robot : mission->awaited()) names.push_back(roster_.name(robot));
  }
  return names;
}

void Node::tell(double now) {
  const auto& mission = orders_.mission();
  link_.announce(now, mission ? std::optional(mission->progress()) : std::nullopt, problems_);
  report_ = {.status = orders_.reword(agent_.status()),
             .phase = orders_.phase(),
             .mission = mission ? mission->describe() : "",
             .awaited = awaited(),
             .goal = orders_.destination(),
             .problems = problems_.current(now)};
  if (now < coasts_until_) report_.phase = "recovering";
  if (shutting_down_) report_.phase = "shutting down";
  reporter_.update(now, report_);
  markers_.update(now, agent_, fix_.state.position, report_.goal);
}

}  // namespace tetherplan::node
