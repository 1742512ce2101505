#pragma once

#include <bit>
#include <cstdint>
#include <vector>

#include "geometry/site.hpp"
#include "trajectory/stride.hpp"

namespace tetherplan {

inline constexpr int max_robots = 128;

/// A set of robots, by their places in the scenario.
class RobotSet {
 public:
  void add(int robot) { words_[robot >> 6] |= std::uint64_t{1} << (robot & 63); }
  void remove(int robot) { words_[robot >> 6] &= ~(std::uint64_t{1} << (robot & 63)); }
  bool has(int robot) const { return ((words_[robot >> 6] >> (robot & 63)) & 1) != 0; }
  bool any() const { return (words_[0] | words_[1]) != 0; }
  std::uint64_t digest() const { return words_[0] ^ std::rotl(words_[1], 29); }

  template <typename Visit>
  void for_each(Visit visit) const {
    for (int k = 0; k < 2; ++k) {
      for (std::uint64_t left = words_[k]; left != 0; left &= left - 1) {
        visit(64 * k + std::countr_zero(left));
      }
    }
  }

  RobotSet& operator|=(RobotSet other) { return *this = *this | other; }
  friend RobotSet operator|(RobotSet a, RobotSet b) {
    a.words_ = {a.words_[0] | b.words_[0], a.words_[1] | b.words_[1]};
    return a;
  }
  friend RobotSet operator&(RobotSet a, RobotSet b) { return a - (a - b); }
  friend RobotSet operator-(RobotSet a, RobotSet b) {
    a.words_ = {a.words_[0] & ~b.words_[0], a.words_[1] & ~b.words_[1]};
    return a;
  }
  friend bool operator==(const RobotSet&, const RobotSet&) = default;

 private:
  std::array<std::uint64_t, 2> words_{};
};

/// A robot as the planner sees it, margins included.
struct Member {
  Vec2 base;
  Vec3 start;
  double radius = 0;
  double tether = 0;
  Stride stride;

  /// The room beyond `radius` that routes keep where they can, so that a curve can follow them.
  double berth() const { return std::min(0.35 * radius + 0.05 * stride.reach(), radius); }
};

/// What every agent knows before it starts, in coordinates centred on the workspace.
struct Team {
  /// Robots can share goals that lack this many goal tolerances of their spacing.
  static constexpr double sharing = 1.8;

  Site site;
  Workspace workspace;
  std::vector<Member> members;
  double goal_tolerance = 0;
  double cable_trail = 0;
  double cable_margin = 0;  ///< Between a robot and any cable that lies above its own [m].

  int size() const { return static_cast<int>(members.size()); }
  const Member& operator[](int robot) const { return members[robot]; }
  Bounds floor() const { return bounds_of(flat(workspace.min), flat(workspace.max)); }

  /// How far apart two robots stay, seen from above, when the higher is at `altitude`.
  double spacing(int i, int j, double altitude) const {
    return members[i].radius + members[j].radius + cable_trail * std::max(0.0, altitude);
  }

  /// How far the lower of two cables stays from the base of the upper.
  double base_margin(int i, int j) const {
    return std::min(cable_margin, 0.1 * distance(members[i].base, members[j].base));
  }
};

}  // namespace tetherplan
