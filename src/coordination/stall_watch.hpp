#pragma once

#include <cstdint>
#include <vector>

#include "coordination/team_view.hpp"

namespace tetherplan {

/// How hard a robot should look for routes, given how things have been going.
struct Urgency {
  bool just_stalled = false;  ///< Routes that still hold are searched for again all the same.
  bool stuck = false;         ///< That has been tried, and the team still stands.
  double effort = 1;
};

/// Notices that giving way leads nowhere: the team stands still, or it moves and gains nothing.
///
/// A gain is getting nearer to a goal than ever before, by a radius. A goal allows only so many, so
/// robots that go round in circles run out of them.
class StallWatch {
 public:
  explicit StallWatch(const TeamView& view) : view_(view) {}

  /// Forgets all that has gone wrong so far.
  void reset();

  /// The team has had no reason to move until now.
  void wait_from(double now) { stalled_at_ = now; }

  /// Lets time pass, unless a silent peer is why nothing happens.
  /// @param intent This robot's. @param priority Its goal's.
  void advance(double now, double lead, const Intent& intent, const Priority& priority);

  /// Looks for a standstill among the robots that do not come after this priority.
  Urgency assess(double now, const Priority& priority, int goals_lost);

  /// Whether it is time to take turns.
  bool leads_nowhere() const;

  /// How long a working team may stand still [s].
  double stall_time() const;

 private:
  TeamView view_;
  double lead_ = 0;
  double now_ = -infinity;
  double stalled_at_ = -infinity;
  int stalls_ = 0;
  double without_gain_ = 0;  ///< [s]
  /// Of each robot, as last seen.
  std::vector<std::uint32_t> gains_ = std::vector<std::uint32_t>(view_.team().members.size());
};

}  // namespace tetherplan
