#include "check/flight.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "check/noise.hpp"
#include "io/validate.hpp"

namespace tetherplan::checker {
namespace {

/// Robots that are sampled at different times are judged together no more often than this [s],
/// so that the work does not grow with the team's size once more.
constexpr double least_tick = 0.02;

/// No site or clock comes near this, and its square is finite.
constexpr double largest_value = 1e100;

void require_well_formed(const Track& track) {
  const auto refuse = [&](const char* reason) {
    throw Error(fmt::format("the log of {} {}", track.robot, reason));
  };
  const auto usable = [](double value) { return std::abs(value) < largest_value; };
  if (track.t.empty()) refuse("has no samples");
  for (const auto* column : {&track.position, &track.velocity, &track.acceleration}) {
    if (column->size() != track.t.size() && (column == &track.position || !column->empty())) {
      refuse("has columns of different lengths");
    }
    for (const Vec3& v : *column) {
      if (!usable(v.x) || !usable(v.y) || !usable(v.z)) refuse("has a value that is not finite");
    }
  }
  if (!std::all_of(track.t.begin(), track.t.end(), usable)) refuse("has a time that is not finite");
  if (!std::is_sorted(track.t.begin(), track.t.end())) refuse("is not in order of time");
}

std::vector<Member> match(const Scenario& scenario, const Log& log) {
  std::vector<Member> members;
  std::vector<std::string_view> names;
  for (const Robot& robot : scenario.robots) {
    members.push_back({.robot = &robot});
    names.emplace_back(robot.name);
  }
  for (const Track& track : log.tracks) {
    const auto name = std::find(names.begin(), names.end(), track.robot);
    if (name == names.end()) {
      throw Error(fmt::format("the log has a robot \"{}\", but the scenario has only {}",
                              track.robot, fmt::join(names, ", ")));
    }
    Member& member = members[name - names.begin()];
    if (member.track != nullptr) throw Error(fmt::format("the log has {} twice", track.robot));
    require_well_formed(track);
    member.track = &track;
  }
  for (const Member& member : members) {
    if (member.track == nullptr) {
      throw Error(fmt::format("the log has no samples of {}", member.robot->name));
    }
  }
  return members;
}

std::vector<double> ticks_of(std::span<const Member> members) {
  const std::vector<double>& first = members.front().track->t;
  const auto shares = [&](const Member& member) { return member.track->t == first; };
  if (std::all_of(members.begin(), members.end(), shares)) return first;

  std::vector<double> all;
  for (const Member& member : members) {
    all.insert(all.end(), member.track->t.begin(), member.track->t.end());
  }
  std::sort(all.begin(), all.end());
  std::vector<double> ticks{all.front()};
  for (std::size_t k = 1; k < all.size(); ++k) {
    const bool before_gap = k + 1 == all.size() || all[k + 1] - all[k] > least_tick;
    if (before_gap || all[k] - ticks.back() >= least_tick) ticks.push_back(all[k]);
  }
  return ticks;
}

}  // namespace

// Acceleration a bends a path at most a dt^2 / 8 from its chord. Over a long interval that would
// excuse anything, so there the robot is taken to have gone fairly straight.
double Member::sag(std::size_t k) const {
  const double dt = track->t[k] - track->t[k - 1];
  const double bound =
      norm(seen(either_way(robot->max_acceleration, robot->min_acceleration))) * dt * dt / 8;
  if (dt <= fine_interval) return bound;
  return std::min(bound, distance(seen(track->position[k - 1]), seen(track->position[k])) / 4);
}

Fix Member::fix(std::size_t k, double time) const {
  const std::vector<Vec3>& position = track->position;
  if (k == 0 || k == position.size()) return {k == 0 ? position.front() : position.back()};
  const double interval = track->t[k] - track->t[k - 1];
  const double early = (track->t[k] - time) / interval;
  const double most = sag(k);
  return {.position = lerp(position[k], position[k - 1], early),
          .sag = most,
          .doubt = 4 * early * (1 - early) * most,
          .stride = interval > fine_interval ? distance(position[k - 1], position[k]) : 0};
}

Flight::Flight(const Scenario& flown_in, const Log& log, Motion kind)
    : scenario(flown_in), motion(kind), has_altitude(log.has_altitude) {
  require_valid(scenario);
  members = match(scenario, log);
  if (taut() && !has_altitude) {
    throw Error("the log has no z, and taut cables cannot be judged without it");
  }
  for (Member& member : members) {
    member.ball = taut();
    const double scatter = position_scatter(*member.track, *member.robot);
    member.noisy = scatter > rounding;
    member.slack = std::max(rounding, scatter);
    member.exact = motion == Motion::planned && !member.noisy && !member.track->velocity.empty() &&
                   !member.track->acceleration.empty();
  }
  ticks = ticks_of(members);
  find_vertical_legs(*this);
}

std::span<const Fix> Playhead::seek(double time) {
  for (std::size_t robot = 0; robot < fixes_.size(); ++robot) {
    const Member& member = flight_->members[robot];
    const Track& track = *member.track;
    std::size_t& k = next_[robot];
    while (k < track.t.size() && track.t[k] < time) ++k;
    fixes_[robot] = member.fix(k, time);
  }
  return fixes_;
}

}  // namespace tetherplan::checker
