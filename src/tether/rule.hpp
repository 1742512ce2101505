#pragma once

#include <optional>
#include <span>
#include <vector>

#include "tether/motion.hpp"

namespace tetherplan {

/// Another robot standing still: where its committed motion, or its route, ends.
struct Parked {
  int robot = 0;
  std::span<const Bend> cable;
  double altitude = 0;
  double level = 0;
  double toll = 0;  ///< What it costs to make it give way, as metres of detour.

  double cable_toll = 0;  ///< The same, when it is the cables that are in each other's way.

  Vec2 at() const { return cable.back().at; }
};

/// The still picture in which routes are planned.
using Scene = std::span<const Parked>;

/// Every motion that the other robots have committed or proposed.
using Traffic = std::span<const Motion* const>;

/// One straight move of the planning robot through a scene.
struct Move {
  Vec2 from;
  Vec2 to;
  std::span<const Swing> swings;  ///< What its cable sweeps on the way.
  const CableStore* store = nullptr;
  Cable cable;  ///< At `to`.
};

/// What keeps cables from hooking, as the searches see it. A rule's knowledge of how the cables
/// lie is a `Mark`, which a search keeps in each node. Equal marks mean equal knowledge.
class CableRule {
 public:
  using Mark = int;

  struct Passage {
    Mark mark = 0;
    RobotSet blockers;  ///< Those who must get out of the way first.
    RobotSet crossed;   ///< Those whose cables end up under the robot's.
    Interval levels;    ///< The layers in which the move can be made.
  };

  CableRule() = default;
  CableRule(const CableRule&) = delete;
  CableRule& operator=(const CableRule&) = delete;
  virtual ~CableRule() = default;

  /// Tells the rule that time has passed. It is called on every step, before anything else.
  /// `peers` holds the committed motion of each other robot.
  virtual void advance(double now, const Motion& own, Traffic peers) = 0;

  /// Begins routes from the end of the robot's own motion. The scene must outlive them. Marks
  /// from earlier calls of `enter` become void.
  virtual Mark enter(Scene scene, const Motion& own) = 0;

  /// One move along a route, as if the robots in `excused` were gone.
  virtual Passage walk(Mark mark, const Move& move, RobotSet excused) = 0;

  /// Begins trajectories that leave the robot's own motion at `time`. The traffic must outlive
  /// them. Marks from earlier calls of `launch` become void.
  virtual Mark launch(Traffic traffic, const Motion& own, double time) = 0;

  /// One piece along a trajectory, or nothing if the rule forbids it. The last piece of a
  /// trajectory rests for ever.
  virtual std::optional<Mark> fly(Mark mark, const Piece& piece) = 0;

  /// Whether this robot, flying `own`, lets another fly `piece`.
  virtual bool accepts(const Piece& piece, const Motion& own) = 0;

  /// Whether cables keep to their levels, which robots can then ask each other to respect.
  virtual bool layered() const = 0;
};

}  // namespace tetherplan
