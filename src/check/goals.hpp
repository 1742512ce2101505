#pragma once

#include <span>
#include <vector>

#include "check/cables.hpp"
#include "check/findings.hpp"
#include "check/flight.hpp"

namespace tetherplan::checker {

/// Follows each robot through its goals, as the scenario's events change them.
class GoalJudge {
 public:
  /// Whether a robot counts as on a goal that it may only just have missed.
  enum class Doubt { arrived, not_yet };

  /// The flight and the cables must outlive the judge. Taut cables are always free, and are null.
  GoalJudge(const Flight& flight, const Cables* cables, Doubt doubt);

  bool finished() const { return finished_.has_value(); }

  /// Takes in one tick, to which the cables have been advanced.
  void observe(double time, std::span<const Fix> fixes);

  /// Sets the mission time, or says who did not finish. @pre Every tick was observed.
  void conclude(Findings& findings) const;

 private:
  struct Errand {
    std::span<const Goal> goals;  ///< Never empty.
    std::size_t leg = 0;
    bool there = false;
    bool done = false;  ///< It has been on its last goal.
    bool failed = false;
    bool retired = false;

    bool on_last_leg() const { return leg + 1 == goals.size(); }
  };

  void apply(const Event& event);
  Vec3 target(int robot) const;
  bool has_come_down(int robot) const;
  bool near_goal(int robot, const Fix& fix) const;
  bool on_goal(int robot, const Fix& fix) const;
  std::string shortcoming(int robot, const Fix& fix) const;

  const Flight* flight_;
  const Cables* cables_;
  Doubt doubt_;
  std::vector<Errand> errands_;
  std::vector<const Event*> pending_;  // The next one is last.
  double now_ = 0;
  std::optional<double> finished_;  // Since `Flight::lift_off` [s].
};

}  // namespace tetherplan::checker
