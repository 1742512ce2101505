#include "runtime/node.hpp"

#include <fmt/format.h>

#include <cmath>
#include <tuple>

#include "agent/access.hpp"
#include "io/text.hpp"
#include "runtime/digest.hpp"

namespace tetherplan::runtime {
namespace {

template <class T, class... Arguments>
std::optional<T> open_if_named(const std::filesystem::path& file, const Arguments&... arguments) {
  if (file.empty()) return std::nullopt;
  return std::optional<T>(std::in_place, file, arguments...);
}

/// What makes a state worth writing again, besides the agent's own part.
auto essence(const SavedState& state) {
  return std::tie(state.orders, state.retired, state.rest_time, state.shut_down);
}

}  // namespace

Node::Node(const Scenario& scenario, const NodeOptions& options, const Links& links, Clock& clock,
           const Print& print)
    : options_(options),
      links_(links),
      clock_(clock),
      roster_(scenario),
      robot_(roster_.index(options.robot)),
      mission_digest_(mission_digest(scenario)),
      state_file_(open_if_named<StateFile>(options.state_file)),
      log_(open_if_named<FlightLog>(options.log_file, roster_.name(robot_), options.fake_vehicle)),
      peers_(links.peers, scenario, robot_, clock.now(), settings_),
      initial_(start_up(scenario, robot_, options, state_file_ ? &*state_file_ : nullptr, peers_,
                        clock, print)),
      orders_(scenario, robot_, options, initial_.saved.orders),
      reporter_(links.operators, roster_.name(robot_), print, settings_),
      odometry_(options.frame, settings_),
      control_(links.vehicle, scenario, robot_, options, agent_),
      problems_(settings_.problem_lifetime) {
  const SavedState& state = initial_.saved;
  const double now = clock_.now();
  for (const std::string& name : state.retired) peers_.retire(name);
  if (state.rest_time < now + settings_.longest_coast) coasts_until_ = state.rest_time;

  if (!options.fake_vehicle) {
    if (options.cables_straight) start_check_.emplace(scenario.robots[robot_], options, print);
    return;
  }
  if (state.course) {
    // The log gets what the vehicle did while no node was running.
    fake_vehicle_.emplace(*state.course, log_ ? log_->last_time().value_or(now) : now);
  } else {
    const SampledMotion at_start{.states = {{scenario.robots[robot_].start}}};
    fake_vehicle_.emplace(at_start, now - 1 / SampledMotion::rate);
  }
}

void Node::tick() {
  sense(clock_.now());
  const double now = clock_.now();
  listen(now);
  const bool halt = must_halt(now);
  control_.advance(now, fix_, halt, agent_, orders_, problems_);
  if (control_.take_interruption()) links_.operators.note_stop();
  steer(now, halt);

  const auto message = agent_.step(now);
  // An agent that has just found itself has no goal yet, and must not be reported as arrived.
  if (!trajectory_ && agent_.located()) steer(now, halt);
  control_.take_trajectory(agent_);
  wind_down(now);
  // What the vehicle and the peers are told must survive a crash, so the disk comes first.
  save(now);
  control_.guide(fix_, peers_.is_duplicate(now));
  if (!message.empty()) links_.peers.send_message(message);
  tell(now);
}

void Node::sense(double now) {
  std::vector<Fix> fixes;
  if (fake_vehicle_) {
    fixes = fake_vehicle_->advance(now, trajectory_);
    if (!fixes.empty()) links_.operators.show_fake_vehicle(fixes.back());
  } else {
    fixes = odometry_.accept(now, links_.vehicle.take_odometry(), problems_);
  }
  for (const Fix& fix : fixes) {
    const bool believed = !start_check_ || start_check_->admits(fix, problems_);
    if (believed && fix.time > coasts_until_) agent_.observe(fix.time, fix.state.position);
    fix_ = fix;
  }
  if (agent_.located()) start_check_.reset();
  try {
    if (log_) log_->append(fixes);
  } catch (const Error& error) {
    problems_.raise(now, "log", error.what());
  }
}

void Node::listen(double now) {
  peers_.listen(now, problems_);
  for (const std::string& name : links_.operators.take_retirements()) {
    if (roster_.find(name)) {
      peers_.retire(name);
    } else {
      problems_.raise(now, "retire", fmt::format("there is no robot {} to retire", excerpt(name)));
    }
  }
  peers_.deliver(agent_, now, problems_);
  for (const Command& command : links_.operators.take_commands()) {
    if (const auto fault = fault_in(command, options_.frame)) {
      problems_.raise(now, "goal", *fault);
    } else {
      orders_.give(command);
    }
  }
}

bool Node::must_halt(double now) {
  const double step = clock_.step();
  const bool clock_was_set = std::abs(step) > settings_.largest_clock_step;
  if (clock_was_set) {
    problems_.raise(now, "clock_set",
                    fmt::format("the system clock was set by {:+.1f} s: restart the node", step));
  }
  return shutting_down_ || clock_was_set || next_save_ > 0;
}

void Node::steer(double now, bool halt) {
  orders_.steer(agent_, now, fix_.state.position, halt || control_.holds(), peers_);
}

void Node::wind_down(double now) {
  if (!shutting_down_ || !control_.is_idle(now)) {
    resting_since_.reset();
    return;
  }
  if (!resting_since_) resting_since_ = now;
  finished_ = now >= *resting_since_ + settings_.farewell;
}

void Node::save(double now) {
  if (!state_file_ || now < next_save_) return;
  // Until the agent is located, only the orders can have changed. A stop among them must last.
  const SavedState& found = initial_.saved;
  if (!trajectory_ && (options_.cables_straight || options_.fake_vehicle ||
                       (!saved_ && orders_.standing() == found.orders))) {
    return;
  }
  SavedState state{.cable = trajectory_ ? agent_.save() : found.cable,
                   .mission = mission_digest_,
                   .orders = orders_.standing(),
                   .retired = peers_.retired(),
                   .rest_time = trajectory_ ? trajectory_->end_time() : found.rest_time,
                   .shut_down = finished_,
                   .time = now};
  if (finished_) {
    // After a deliberate end, the next start does not set off for an old goal.
    state.orders = {.leg = mission_done() ? 0 : state.orders.leg, .stopped = state.orders.stopped};
  }
  const std::uint64_t revision = AgentAccess::save_revision(agent_);
  if (saved_ && revision == saved_revision_ && essence(state) == essence(*saved_)) return;
  if (fake_vehicle_) state.course = SampledMotion::remainder(*trajectory_, fix_.time);
  try {
    state_file_->write(state);
    saved_ = std::move(state);
    saved_revision_ = revision;
    next_save_ = 0;
  } catch (const Error& error) {
    problems_.raise(now, "state_file", error.what());
    saved_.reset();
    next_save_ = now + settings_.save_retry;
  }
}

void Node::tell(double now) {
  peers_.announce(now, orders_.mission_progress(), problems_);
  report_ = {.status = orders_.reword(agent_.status()),
             .phase = control_.phase().empty() ? orders_.phase() : control_.phase(),
             .mission = orders_.mission_words(),
             .goal = orders_.destination(),
             .problems = problems_.current(now)};
  for (const std::size_t robot : orders_.awaited()) report_.awaited.push_back(roster_.name(robot));
  if (now < coasts_until_) report_.phase = "recovering";
  if (shutting_down_) report_.phase = "shutting down";
  reporter_.update(now, report_);
  links_.operators.draw(now, agent_, fix_.state.position, report_.goal);
}

}  // namespace tetherplan::runtime
