#pragma once

#include <memory>
#include <optional>

#include "coordination/status.hpp"
#include "local/local_query.hpp"
#include "local/replan_observer.hpp"
#include "protocol/membership.hpp"
#include "route/mapped_world.hpp"

namespace tetherplan {

/// Steers one robot: from its goal to a route, and from that to the next trajectory. There is one
/// for cables on the ground, and one for cables in the air.
class Navigator {
 public:
  /// A trajectory that has been written for the robot to propose.
  struct Draft {
    double start = 0;  ///< When it leaves the committed one.
    Priority priority;
    bool unasked = false;  ///< It stays inside what the robot holds, so it needs no agreement.
  };

  /// What a navigator works with. All of it must outlive that.
  struct Parts {
    const MappedWorld& world;
    int robot;
    const Motion& own;
    Membership& members;
    ReplanObserver* observer;  ///< May be null.
  };

  static std::unique_ptr<Navigator> make(const Parts& parts, CableRule& rule);

  Navigator() = default;
  Navigator(const Navigator&) = delete;
  Navigator& operator=(const Navigator&) = delete;
  virtual ~Navigator() = default;

  /// @param goal In the planner's coordinates.
  virtual GoalChange set_goal(const Goal& goal) = 0;

  /// While it is held, the robot claims nothing and gives way to nobody.
  virtual void hold(bool held) = 0;

  /// The committed motion now ends somewhere off the routes.
  virtual void forget_routes() = 0;

  /// The cheap part of each tick. No proposal may be open.
  /// @return Whether `replan` has anything to gain.
  virtual bool attend(const LocalQuery& query) = 0;

  virtual std::optional<Draft> replan(const LocalQuery& query, MotionPlan& plan) = 0;

  /// What the robot can do for its goal when its peers do not answer.
  virtual std::optional<Draft> replan_alone(const LocalQuery& /*query*/, MotionPlan& /*plan*/) {
    return std::nullopt;
  }

  /// The latest of those drafts has been committed.
  virtual void advance() = 0;

  /// Whether the committed motion goes on for so long that it is worth proposing a shorter one.
  virtual bool can_shorten(const LocalQuery& /*query*/) const { return false; }

  /// Writes one that comes to rest as early as is safe on the committed path.
  virtual LocalResult shorten(const LocalQuery& /*query*/, MotionPlan& /*plan*/) { return {}; }

  virtual const Intent& intent() const = 0;

  /// Whether the intent has changed in a way that peers should hear at once. Reading clears it.
  virtual bool take_news() = 0;

  /// The claim that leads on from the committed motion, if any.
  virtual const Claim* current() const = 0;

  /// Whether the committed motion ends on the goal, or there is none.
  virtual bool settled() const = 0;

  /// Why the robot has stopped trying for its goal, if it has.
  virtual const std::optional<BriefStatus>& reason() const = 0;

  /// Those whom it is making way for.
  virtual RobotSet serving(bool moving) const = 0;

  /// Why it is at rest on its way. It may name nobody.
  virtual BriefStatus why_at_rest() const = 0;
};

}  // namespace tetherplan
