#pragma once

#include <optional>

#include "estimate/saved_state.hpp"
#include "protocol/protocol.hpp"

namespace tetherplan {

/// Finds where the robot is and how its cable lies when an agent starts. See `Startup`.
class Locator {
 public:
  /// @throws Error if `options.saved_state` is needed and unreadable.
  Locator(const World& world, int robot, Protocol& protocol, const AgentOptions& options);

  /// Tries to start from an observation, in the planner's coordinates. @return `located()`.
  bool locate(double time, Vec3 position);

  /// Gives a cable that was declared straight its level, once the peers have been heard.
  void join();

  bool located() const { return located_; }

  /// Whether its level is known too, so that the peers may rely on what it says.
  bool joined() const { return joined_; }

  Confidence confidence() const;

  /// What it was started with.
  const SavedState& saved() const { return saved_; }

 private:
  bool lay_straight(Vec3 position);
  bool recover(const MotionPlan& plan, Vec3 position);
  std::optional<double> remembered_level() const;
  double top_level();
  double end_of(const MotionPlan& plan) const;

  const World& world_;
  int robot_;
  Protocol& protocol_;
  Startup startup_;
  SavedState saved_;
  bool fresh_;  ///< It started with a straight cable, at the level of its place in the team.
  double first_observed_ = infinity;
  bool located_;
  bool joined_;
};

}  // namespace tetherplan
