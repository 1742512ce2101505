#pragma once

#include <optional>

#include "estimate/accounts.hpp"
#include "estimate/odometry.hpp"
#include "estimate/saved_state.hpp"
#include "protocol/protocol.hpp"

namespace tetherplan {

/// Finds where the robot is and how its cable lies when an agent starts. See `Startup`.
class Locator {
 public:
  enum class Stage {
    unlocated,
    located,   ///< It has a setpoint, and waits to hear what its peers remember.
    disputed,  ///< It has heard them, and their accounts leave the cable in doubt.
    joined,    ///< The peers may rely on what it says.
  };

  /// @throws Error if `options.saved_state` is needed and unreadable.
  Locator(const World& world, int robot, Protocol& protocol, CableRule& rule,
          const AgentOptions& options);

  /// Gets as far as it can with what it has seen and heard. @pre It has not joined.
  void attempt(double now, const Odometry& odometry);

  Stage stage() const { return stage_; }
  bool located() const { return stage_ != Stage::unlocated; }
  bool joined() const { return stage_ == Stage::joined; }

  /// Whether it has yet to confirm what it was started with.
  bool recovering() const { return startup_ == Startup::recover && !joined(); }

  Confidence confidence() const;

  /// What it was started with.
  const SavedState& saved() const { return saved_; }

 private:
  void lay_straight(Vec3 position);
  void join_straight(double now);
  void recover(double now, Vec3 position);
  bool may_be_flying(double now) const;
  Accounts weigh_accounts(double now, Vec3 place, Traffic peers) const;
  double top_level();

  const World& world_;
  int robot_;
  Protocol& protocol_;
  CableRule& rule_;
  Startup startup_;
  SavedState saved_;
  Stage stage_;
  bool fresh_;  ///< It started with a straight cable, at the level of its place in the team.
  double first_observed_ = infinity;
};

}  // namespace tetherplan
