#include "route/timetable.hpp"

#include <utility>

#include "route/air_settings.hpp"
#include "world/envelope.hpp"

namespace tetherplan {
namespace {

constexpr const AirSettings& settings = air_settings;

/// With the robot's radius round it, this holds the cable and the body beyond the reel-in point.
/// That is one solid, where an `Envelope` has four.
Solid sheet(const RobotModel& robot, const std::array<Vec3, 2>& ends) {
  const TautCable& cable = robot.reel.cable;
  const double chord =
      std::max({distance(cable.base, ends[0]), distance(cable.base, ends[1]), robot.reel.reel_in});
  Solid solid = cable.spindle(ends, chord);
  const double spare = robot.radius - robot.reel.margin - cable.skin - solid.bow;
  solid.from = robot.reel.reel_in / chord;
  solid.bow = std::max(0.0, -spare);
  solid.sag = std::max(0.0, solid.sag - std::max(0.0, spare));
  return solid;
}

Waypoint waypoint_at(Vec3 place, double due) {
  return {.at = flat(place), .altitude = place.z, .due = due};
}

}  // namespace

Timetable::Timetable(const Team& team, int robot) : team_(team), self_(team[robot]) {}

void Timetable::add_move(int robot, Vec3 from, Vec3 to, Interval time) {
  legs_.push_back({robot, Passage::line(team_[robot], from, to), time});
}

void Timetable::add_fixture(int robot, const Passage& passage, double since) {
  legs_.push_back({robot, passage, {since, infinity}});
}

double Timetable::flight_time(Vec3 from, std::span<const Vec3> corners) const {
  double steps = 0;
  for (const Vec3 to : corners) {
    steps += self_.limits.pieces_for(to - std::exchange(from, to)) + settings.cornering;
  }
  return std::max(0.0, steps - settings.cornering) * self_.limits.step;
}

bool Timetable::is_cut_off(Vec3 place) {
  if (!cut_off_ || cut_off_->first != place)
    cut_off_ = {place, cut_off(self_, place, team_.skyline)};
  return cut_off_->second;
}

// A stretch of no length is one cell, in which the robot stands.
void Timetable::add_stretch(Vec3 from, Vec3 to, double& time, bool outward) {
  const double steps = self_.limits.pieces_for(to - from);
  const int count = static_cast<int>(std::clamp<double>(std::ceil(steps), 1, settings.most_cells));
  stretches_.push_back({cells_.size(), static_cast<std::size_t>(count), outward});
  for (int k = 1; k <= count; ++k) {
    const Vec3 begins = k == 1 ? from : cells_.back().to;
    const Vec3 ends = k == count ? to : lerp(from, to, static_cast<double>(k) / count);
    cells_.push_back(
        {begins, ends, steps / count * self_.limits.step, time, k == count && steps > 0});
    time += cells_.back().duration;
  }
}

// NOLINTNEXTLINE(misc-no-recursion): it halves the stretch
void Timetable::close_for_fixture(Stretch stretch, const Leg& leg) {
  const auto [first, count, outward] = stretch;
  const Passage own = Passage::line(self_, cells_[first].from, cells_[first + count - 1].to);
  // Only from where it stands may the robot be too near.
  const Excuse excuse =
      cells_[first].from == cells_.front().from ? Excuse::outset : Excuse::inner_room;
  if (apart(own, leg.passage, {settings.berth, 0, excuse})) return;
  if (count == 1) return closures_.push_back({first, {leg.time.low - courtesy_}, leg.robot});
  close_for_fixture({first, count / 2}, leg);
  close_for_fixture({first + count / 2, count - count / 2}, leg);
}

// `from` and `to` are shares of the leg. NOLINTNEXTLINE(misc-no-recursion): it halves one of them
void Timetable::close_for_move(Stretch stretch, const Leg& leg, double from, double to) {
  const auto [first, count, outward] = stretch;
  const RobotModel& other = *leg.passage.robot;
  const Interval time{std::lerp(leg.time.low, leg.time.high, from) - courtesy_,
                      std::lerp(leg.time.low, leg.time.high, to) +
                          settings.headway * std::max(self_.limits.step, other.limits.step)};
  if (time.high <= cells_[first].entry) return;
  const auto& line = leg.passage.curve.points;
  const std::array own{cells_[first].from, cells_[first + count - 1].to};
  const std::array theirs{lerp(line[0], line[3], from), lerp(line[0], line[3], to)};
  if (apart(sheet(self_, own), sheet(other, theirs),
            self_.radius + other.radius + settings.berth)) {
    return;
  }
  const double their_cells =
      std::min(other.limits.pieces_for(theirs[1] - theirs[0]), (to - from) * settings.most_cells);
  if (their_cells > static_cast<double>(count)) {
    close_for_move(stretch, leg, from, (from + to) / 2);
    close_for_move(stretch, leg, (from + to) / 2, to);
  } else if (count > 1) {
    close_for_move({first, count / 2}, leg, from, to);
    close_for_move({first + count / 2, count - count / 2}, leg, from, to);
  } else {
    closures_.push_back({first, time, leg.robot});
  }
}

// Entries are as early as they can be. So a robot that would be in a cell while that is closed must
// enter it afterwards, and stay longer in the one before. That only ever makes entries later.
bool Timetable::settle(double latest, RobotSet& awaited) {
  for (bool changed = true; changed;) {
    changed = false;
    for (const auto& [cell, time, robot] : closures_) {
      const double leaves = cell + 1 < cells_.size() ? cells_[cell + 1].entry : infinity;
      if (time.high <= cells_[cell].entry || time.low >= leaves) continue;
      if (cell == 0 || time.high == infinity) return false;
      cells_[cell].entry = time.high;
      for (std::size_t k = cell + 1; k < cells_.size(); ++k) {
        cells_[k].entry = std::max(cells_[k].entry, cells_[k - 1].entry + cells_[k - 1].duration);
      }
      if (cells_.back().entry > latest) return false;
      awaited.add(robot);
      changed = true;
    }
  }
  return true;
}

void Timetable::write(std::vector<Waypoint>& waypoints) const {
  constexpr double no_time = 1e-3;  // [s]
  for (std::size_t k = 0; k + 1 < cells_.size(); ++k) {
    const Cell& cell = cells_[k];
    const double ends = cell.entry + cell.duration;
    const bool waits = cells_[k + 1].entry > ends + no_time;
    if (k > 0 && (waits || cell.corner)) waypoints.push_back(waypoint_at(cell.to, ends));
    if (waits) waypoints.push_back(waypoint_at(cell.to, cells_[k + 1].entry));
  }
}

bool Timetable::schedule(Vec3 from, double departure, std::span<const Vec3> corners,
                         double courtesy, double latest, Schedule& found) {
  const double cornering = settings.cornering * self_.limits.step;
  courtesy_ = courtesy * self_.limits.step;
  found.awaited = {};
  found.waypoints.assign(1, waypoint_at(from, departure));
  double time = departure;
  const bool in_doubt = is_cut_off(from);
  for (; !corners.empty() && leads_in(self_, from, corners.front()); corners = corners.subspan(1)) {
    const Passage move = Passage::line(self_, from, corners.front());
    if (in_doubt && obstructed(move, team_.skyline)) return false;
    time += flight_time(std::exchange(from, corners.front()), corners.first(1));
    found.waypoints.push_back(waypoint_at(from, time));
    time += cornering;
  }
  // Nobody can plan to come near a robot that is at its start.
  if (corners.empty() && self_.is_home(from)) return found.arrival() <= latest;

  // The corners from this one on are reached on the way home from the last, flown backwards.
  const auto before = [&](std::size_t k) { return k > 0 ? corners[k - 1] : from; };
  std::size_t outward = corners.size();
  while (outward > 0 && leads_in(self_, corners[outward - 1], before(outward - 1))) --outward;

  cells_.clear();
  stretches_.clear();
  add_stretch(from, from, time, outward == 0 && !corners.empty());
  for (std::size_t k = 0; k < corners.size(); ++k) {
    const Passage move = Passage::line(self_, before(k), corners[k]);
    if (k < outward && hindered(move, team_.skyline, {settings.berth, settings.halvings})) {
      return false;
    }
    add_stretch(before(k), corners[k], time, k >= outward);
    if (k + 1 == corners.size()) {
      add_stretch(corners[k], corners[k], time, true);
    } else {
      cells_.back().duration += cornering;
      time += cornering;
    }
  }

  closures_.clear();
  for (const Stretch& stretch : stretches_) {
    for (const Leg& leg : legs_) {
      // No plan passes near a start, so a robot may wait at its own for as long as it likes.
      if (stretch.first == 0 && self_.is_home(from)) break;
      if (leg.time.high < infinity) {
        close_for_move(stretch, leg, 0, 1);
      } else if (!stretch.outward) {
        close_for_fixture(stretch, leg);
      }
    }
    if (!settle(latest, found.awaited)) return false;
  }
  write(found.waypoints);
  return found.arrival() <= latest;
}

}  // namespace tetherplan
