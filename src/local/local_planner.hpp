#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "local/local_query.hpp"
#include "local/replan_observer.hpp"
#include "local/smoother.hpp"
#include "local/stop_finder.hpp"
#include "trajectory/altitude.hpp"

namespace tetherplan {

/// Makes the next trajectory along a route: finds how far the robot may go for now, searches,
/// optimises and verifies.
class LocalPlanner {
 public:
  /// @param observer May be null.
  LocalPlanner(const Team& team, int robot, EdgeEvaluator& edges, CableModel& model,
               ReplanObserver* observer);

  /// The time at which a trajectory proposed now would start.
  double next_start(const LocalQuery& query) const;

  /// Writes a trajectory that gets further along the route than the committed one does.
  /// @param present The others where they will stop, and the lanes that it must not stop in.
  LocalResult extend(const LocalQuery& query, const Route& route, const RouteContext& present,
                     MotionPlan& plan);

  /// Whether the committed motion goes on for long enough that braking would shorten it.
  bool can_brake(const LocalQuery& query) const;

  /// Writes a trajectory that comes to rest as early as is safe on the committed path.
  /// @pre `can_brake`.
  LocalResult brake(const LocalQuery& query, MotionPlan& plan);

  std::uint64_t pieces_tried() const { return search_.tried(); }

 private:
  /// How a trajectory gets to its altitude.
  enum class Climb {
    steady,  ///< In step with the way along the line.
    prompt,
    late,  ///< Only once it has gone as far as the committed trajectory does.
  };

  int splice_knot(const LocalQuery& query) const;
  void prepare(const LocalQuery& query);
  void lay_old_line(std::size_t points, double stride = infinity);
  bool fly_to(std::size_t stop, bool cruising);
  bool climb_in_place();
  AltitudeTarget climb_to(double altitude) const;
  int lay_altitudes(double altitude, Climb climb, std::span<double> altitudes) const;
  bool fly_line(double altitude, Climb climb, std::optional<std::uint64_t> name, bool cruising);
  LocalResult write(MotionPlan& plan, LocalResult result) const;

  const Team& team_;
  int robot_;
  const SplineLimits& limits_;
  EdgeEvaluator& edges_;
  ReplanObserver* observer_;
  StopFinder finder_;
  KinodynamicAStar search_;
  Smoother smoother_;
  Splice splice_;
  bool fresh_ = false;  ///< The splice is from rest, with knots of its own.
  ReferencePath line_;
  double old_length_ = 0;  ///< Of the line's part that repeats the committed motion.
  std::array<double, max_new_points> altitudes_{};
  SplineDraft rough_;
  SplineDraft smooth_;
  bool follows_ = false;  ///< The space that it needs next is about to be given up.
};

}  // namespace tetherplan
