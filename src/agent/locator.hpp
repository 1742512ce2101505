#pragma once

#include <optional>

#include "agent/agreement.hpp"
#include "agent/saved_state.hpp"

namespace tetherplan {

/// Finds where the robot is and how its cable lies when an agent starts. See `Startup`.
class Locator {
 public:
  /// @throws Error if `options.saved_state` is needed and unreadable.
  Locator(const World& world, int robot, Agreement& agreement, const AgentOptions& options);

  /// Tries to start from an observation, in the planner's coordinates. @return `located()`.
  bool locate(double time, Vec3 position);

  /// Gives a cable that was declared straight its level, once the peers have been heard.
  void join();

  bool located() const { return located_; }

  /// Whether its level is known too, so that the peers may rely on what it says.
  bool joined() const { return joined_; }

  Standing standing() const;

  /// What it was started with.
  const SavedState& saved() const { return saved_; }

 private:
  bool lay_straight(Vec3 position);
  bool recover(const Plan& plan, Vec3 position);
  std::optional<double> remembered_level() const;
  double top_level();
  double end_of(const Plan& plan) const;

  const World& world_;
  int robot_;
  Agreement& agreement_;
  Startup startup_;
  SavedState saved_;
  bool fresh_;  ///< It started with a straight cable, at the level of its place in the team.
  double first_observed_ = infinity;
  bool located_;
  bool joined_;
};

}  // namespace tetherplan
