#include "world/passage.hpp"

#include <tuple>

#include "world/envelope.hpp"

namespace tetherplan {
namespace {

using Kind = Hindrance::Kind;
using Part = Envelope::Part;

/// A tolerance on the workspace and on a cable's length, for rounding [m].
constexpr double rounding = 1e-7;

/// Points whose hull holds a passage.
class Places {
 public:
  explicit Places(const Passage& passage) {
    const auto& p = passage.curve.points;
    if (p[0] == p[1] && p[0] == p[2] && p[0] == p[3]) {
      add(std::array{p[0]});
    } else if (passage.straight) {
      add(std::array{p[0], p[3]});
    } else {
      add(p);
      const std::optional<Failsafe>& failsafe = passage.robot->failsafe;
      if (!failsafe) return;
      add(failsafe->coasted(passage.curve, passage.duration).points);
      eased = passage.robot->reel.overrun;
    }
  }

  std::span<const Vec3> all() const { return std::span(points_).first(count_); }

  double eased = 0;  ///< See `Envelope`.

 private:
  void add(std::span<const Vec3> more) {
    for (const Vec3& point : more) points_[count_++] = point;
  }

  std::array<Vec3, Envelope::most_places> points_;
  std::size_t count_ = 0;
};

Passage half_of(const Passage& passage, double from) {
  return {passage.robot, passage.curve.part(from, from + 0.5), passage.duration / 2,
          passage.straight};
}

/// Where a passage begins, which may excuse it for being too near. It is seldom needed.
class Outset {
 public:
  Outset(const Passage& passage, const Scrutiny& scrutiny)
      : place(scrutiny.excuse != Excuse::outset ? passage.robot->reel.haven
                                                : passage.curve.points[0]),
        robot_(*passage.robot),
        afresh_(scrutiny.excuse != Excuse::outset),
        near_base_(scrutiny.excuse == Excuse::near_base &&
                   std::ranges::all_of(passage.curve.points, [&](Vec3 point) {
                     return distance(point, robot_.reel.cable.base) <= robot_.reel.reel_in;
                   })) {}

  /// Null if that part has no excuse.
  const Part* part(std::size_t k) {
    if (afresh_ && k < Envelope::outer_parts) {
      // Near the base, the cable and the body lie inside the inner parts.
      if (!near_base_) return nullptr;
      k = Envelope::outer_parts + (k > 0 ? 1 : 0);
    }
    if (!envelope_) envelope_.emplace(robot_, std::span(&place, 1));
    return &envelope_->parts()[k];
  }

  const Vec3 place;

 private:
  const RobotModel& robot_;
  bool afresh_;
  bool near_base_;
  std::optional<Envelope> envelope_;
};

/// The part of a cable's solid that must keep clear of something, or all of a body's.
std::optional<Solid> exposed(const Part* part, double free_radius) {
  if (part == nullptr) return std::nullopt;
  if (part->chord == 0) return part->solid;
  const Solid solid = TautCable::beyond(free_radius, part->solid, part->chord);
  return solid.from < 1 ? std::optional(solid) : std::nullopt;
}

bool in_workspace(const TautReel& reel, const Passage& passage, const Places& places, Vec3 outset) {
  const auto inside = [&](Vec3 point, double room) {
    return std::ranges::all_of(std::array{0, 1, 2}, [&](int axis) {
      const Interval span{along(reel.workspace.min, axis), along(reel.workspace.max, axis)};
      const auto [low, high] = span.with(along(outset, axis));
      return Interval{low - room, high + room}.contains(along(point, axis));
    });
  };
  return std::ranges::all_of(passage.curve.points, [&](Vec3 p) { return inside(p, rounding); }) &&
         std::ranges::all_of(places.all(),
                             [&](Vec3 p) { return inside(p, places.eased + rounding); });
}

std::optional<Hindrance> first_obstruction(const Passage& passage, const Skyline& skyline,
                                           double berth, Outset& outset) {
  const Places places(passage);
  if (!in_workspace(passage.robot->reel, passage, places, outset.place)) return Hindrance{};
  const Envelope envelope(*passage.robot, places.all(), places.eased);
  for (std::size_t k = 0; k < envelope.parts().size(); ++k) {
    const Part& part = envelope.parts()[k];
    const double least = part.room + berth;
    const auto aloft = part.chord > 0 ? exposed(&part, TautCable::free_of_ground) : std::nullopt;
    if (aloft && aloft->lowest().z < least) {
      const auto before = exposed(outset.part(k), TautCable::free_of_ground);
      if (!before || aloft->lowest().z < before->lowest().z - gap_rounding) {
        return Hindrance{Kind::ground};
      }
    }
    const auto solid = exposed(&part, TautCable::free_of_obstacles);
    if (!solid || !skyline.touched_by(*solid, least)) continue;
    const auto before = exposed(outset.part(k), TautCable::free_of_obstacles);
    const Solid* excuse = before ? &*before : nullptr;
    const auto prism = skyline.touched_by(*solid, least, excuse);
    const bool already_cut = prism && k >= Envelope::present_parts && excuse != nullptr &&
                             skyline.touched_by(*excuse, least, excuse);
    if (prism && !already_cut) return Hindrance{Kind::obstacle, *prism, k >= Envelope::outer_parts};
  }
  return std::nullopt;
}

/// What `test` finds in the first part of the passage that it still fails after so many halvings.
template <typename Test>  // NOLINTNEXTLINE(misc-no-recursion): bounded by `halvings`
std::optional<Hindrance> closing_in(const Passage& passage, int halvings, const Test& test) {
  const std::optional<Hindrance> found = test(passage);
  if (!found || halvings == 0 || Places(passage).all().size() == 1) return found;
  const std::optional<Hindrance> first = closing_in(half_of(passage, 0), halvings - 1, test);
  return first ? first : closing_in(half_of(passage, 0.5), halvings - 1, test);
}

/// A capsule round the outer parts of a passage's envelope, and a ball round the rest.
struct Outline {
  Places places;
  Vec3 base;
  Vec3 tip;
  double extent = 0;  ///< Of the places, from the tip [m].
  double girth = 0;
  double ball = 0;

  explicit Outline(const Passage& passage)
      : places(passage),
        base(passage.robot->reel.cable.base),
        tip(lerp(places.all().front(), places.all().back(), 0.5)) {
    const TautReel& reel = passage.robot->reel;
    for (const Vec3 place : places.all()) extent = std::max(extent, dot(place - tip, place - tip));
    extent = std::sqrt(extent);
    const double chord = std::max(distance(base, tip) + extent, reel.reel_in);
    const Solid spindle = reel.cable.spindle(places.all(), chord);
    const double thickness =
        std::max(passage.robot->radius, spindle.bow + spindle.sag + reel.margin + reel.cable.skin);
    girth = extent + thickness;
    ball = (reel.base_in_workspace() ? reel.reel_in : chord) + thickness;
  }

  double gap_to(Vec3 point) const { return segment_gap(base, tip, point, point) - girth; }
};

class PairTest {
 public:
  PairTest(const Passage& a, const Passage& b, const Scrutiny& scrutiny)
      : berth_(scrutiny.berth), outsets_{{{a, scrutiny}, {b, scrutiny}}} {}

  // NOLINTNEXTLINE(misc-no-recursion): bounded by `halvings`
  bool apart(const Passage& a, const Passage& b, int halvings) {
    const Outline first(a);
    const Outline second(b);
    if (envelopes_apart(*a.robot, first, *b.robot, second)) return true;
    if (halvings == 0 || first.extent + second.extent == 0) return false;
    if (first.extent >= second.extent) {
      return apart(half_of(a, 0), b, halvings - 1) && apart(half_of(a, 0.5), b, halvings - 1);
    }
    return apart(a, half_of(b, 0), halvings - 1) && apart(a, half_of(b, 0.5), halvings - 1);
  }

 private:
  bool envelopes_apart(const RobotModel& one, const Outline& a, const RobotModel& other,
                       const Outline& b) {
    // By whether the first part is an inner one, and then the second.
    const std::array gaps{segment_gap(a.base, a.tip, b.base, b.tip) - a.girth - b.girth,
                          a.gap_to(b.base) - b.ball, b.gap_to(a.base) - a.ball,
                          distance(a.base, b.base) - a.ball - b.ball};
    if (std::ranges::min(gaps) >= berth_) return true;
    const Envelope first(one, a.places.all(), a.places.eased);
    const Envelope second(other, b.places.all(), b.places.eased);
    for (std::size_t i = 0; i < first.parts().size(); ++i) {
      for (std::size_t j = 0; j < second.parts().size(); ++j) {
        const double gap = gaps[2 * (i / Envelope::outer_parts) + j / Envelope::outer_parts];
        if (gap < berth_ && !parts_apart(first.parts()[i], i, second.parts()[j], j)) return false;
      }
    }
    return true;
  }

  bool parts_apart(const Part& a, std::size_t i, const Part& b, std::size_t j) {
    const double least = a.room + b.room + berth_;
    if (tetherplan::apart(a.solid, b.solid, least)) return true;
    const Part* first = outsets_[0].part(i);
    const Part* second = outsets_[1].part(j);
    if (first == nullptr || second == nullptr) return false;
    const double before = gap_between(first->solid, second->solid, least);
    if (before <= gap_rounding) return std::max(i, j) >= Envelope::present_parts;
    return before < least && tetherplan::apart(a.solid, b.solid, before - gap_rounding);
  }

  double berth_;
  std::array<Outset, 2> outsets_;
};

}  // namespace

double cable_needed(const RobotModel& robot, Vec3 place) {
  const double chord = distance(robot.reel.cable.base, place);
  return TautCable::length_of(robot.reel.cable.spindle(std::span(&place, 1), chord), chord);
}

// Both the length and the tension that are needed are greatest at a corner of the hull.
std::optional<Hindrance> out_of_reach(const Passage& passage, const Scrutiny& scrutiny) {
  const RobotModel& robot = *passage.robot;
  const TautCable& cable = robot.reel.cable;
  const Vec3 outset = Outset(passage, scrutiny).place;
  const double tension = std::max(cable.tension, cable.least_tension(outset));
  const double length = std::max(robot.tether - scrutiny.berth, cable_needed(robot, outset));
  return closing_in(passage, scrutiny.halvings, [&](const Passage& part) {
    const Places places(part);
    std::optional<Hindrance> found;
    for (const Vec3 place : places.all()) {
      const double most = length + places.eased + rounding;
      if (cable_needed(robot, place) > most) found = {Kind::length};
      const bool weak = cable.least_tension(place) > tension + rounding;
      if (weak && distance(cable.base, place) <= most) found = {Kind::tension};
    }
    return found;
  });
}

std::optional<Hindrance> obstructed(const Passage& passage, const Skyline& skyline,
                                    const Scrutiny& scrutiny) {
  Outset outset(passage, scrutiny);
  return closing_in(passage, scrutiny.halvings, [&](const Passage& part) {
    return first_obstruction(part, skyline, scrutiny.berth, outset);
  });
}

Scrutiny for_way_home(const RobotModel& robot) {
  return {.berth = -std::min(robot.reel.margin, robot.reel.cable.skin) / 2 - gap_rounding,
          .excuse = Excuse::near_base};
}

bool cut_off(const RobotModel& robot, Vec3 place, const Skyline& skyline) {
  return obstructed(Passage::at(robot, place), skyline, for_way_home(robot)).has_value();
}

bool apart(const Passage& a, const Passage& b, const Scrutiny& scrutiny) {
  const auto& [first, second] = a.robot < b.robot ? std::tie(a, b) : std::tie(b, a);
  return PairTest(first, second, scrutiny).apart(first, second, scrutiny.halvings);
}

}  // namespace tetherplan
