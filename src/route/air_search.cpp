#include "route/air_search.hpp"

#include <utility>

#include "route/air_settings.hpp"
#include "world/envelope.hpp"

namespace tetherplan {
namespace {

constexpr const AirSettings& settings = air_settings;

constexpr double same_place = 1e-6;  ///< [m]

}  // namespace

AirRoute::AirRoute(Vec3 from, std::initializer_list<Vec3> corners) {
  for (const Vec3 corner : corners) {
    if (distance(from, corner) > same_place) {
      from = corner;
      ++last_;
    }
    if (last_ > 0) corners_.at(last_ - 1) = corner;
  }
}

AirSearch::AirSearch(const Team& team, int robot, Timetable& timetable)
    : self_(team[robot]), timetable_(timetable) {}

double AirSearch::cost(Vec3 from, const AirRoute& route, double arrival) const {
  double length = 0;
  for (const Vec3 to : route.corners()) length += distance(std::exchange(from, to), to);
  return arrival + settings.length_weight * length / self_.top_speed();
}

AirRoute AirSearch::route_home(Vec3 from) const {
  const std::array in = way_home(self_, from);
  return {from, {in[0], in[1], in[2]}};
}

void AirSearch::add(const Query& query, std::initializer_list<Vec3> corners) {
  const AirRoute route(query.from, corners);
  const double arrival = query.departure + timetable_.flight_time(query.from, route.corners());
  const Candidate candidate{route, cost(query.from, route, arrival)};
  candidates_.insert(
      std::ranges::upper_bound(candidates_, candidate.least_cost, {}, &Candidate::least_cost),
      candidate);
}

void AirSearch::add_routes_to(const Query& query, Vec3 goal) {
  const Vec3 from = query.from;
  const Vec3 turn_in = reel_in_point(self_, from);
  const Vec3 turn_out = reel_in_point(self_, goal);
  add(query, {goal});
  const std::array in = way_home(self_, from);
  const std::array out = way_home(self_, goal);
  add(query, {in[0], in[1], in[2], out[1], out[0], goal});
  for (const double share : settings.reach_shares) {
    add(query, {lerp(turn_in, from, share), goal});
    add(query, {lerp(turn_out, goal, share), goal});
    for (const double other : settings.reach_shares) {
      add(query, {lerp(turn_in, from, share), lerp(turn_out, goal, other), goal});
    }
  }

  const Vec3 base = self_.reel.cable.base;
  const Vec3 middle = lerp(from, goal, 0.5);
  const Vec3 side = distance(from, goal) * direction_of(cross(from - base, goal - base));
  const auto add_by = [&](Vec3 corner) { add(query, {self_.reel.clamp(corner), goal}); };
  for (const double share : settings.radial_shares) add_by(lerp(base, middle, share));
  for (const double share : settings.side_shares) {
    add_by(middle + share * side);
    add_by(middle - share * side);
  }
}

void AirSearch::add_refuges(const Query& query) {
  const Vec3 turn = reel_in_point(self_, query.from);
  add(query, {});
  for (const double share : settings.reach_shares) add(query, {lerp(turn, query.from, share)});
  const std::array in = way_home(self_, query.from);
  add(query, {in[0], in[1], in[2]});
}

bool AirSearch::find(const Query& query, AirRoute& route, Schedule& schedule) {
  candidates_.clear();
  query.goal ? add_routes_to(query, *query.goal) : add_refuges(query);
  double best = query.to_beat;
  for (const Candidate& candidate : candidates_) {
    if (candidate.least_cost >= best) break;
    const double latest = best - cost(query.from, candidate.route, 0);
    if (timetable_.schedule(query.from, query.departure, candidate.route.corners(),
                            settings.courtesy, latest, trial_)) {
      best = cost(query.from, candidate.route, trial_.arrival());
      route = candidate.route;
      std::swap(schedule, trial_);
    }
  }
  return best < query.to_beat;
}

}  // namespace tetherplan
