#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "agent/access.hpp"
#include "agent/lookout.hpp"
#include "optimize/smoother.hpp"

namespace tetherplan {

/// Tells the host's observer, if there is one, how long a stage takes.
class Timed {
 public:
  Timed(ReplanObserver* observer, ReplanObserver::Stage stage)
      : observer_(observer), stage_(stage) {
    if (observer_ != nullptr) observer_->begin(stage_);
  }
  Timed(const Timed&) = delete;
  Timed& operator=(const Timed&) = delete;
  ~Timed() {
    if (observer_ != nullptr) observer_->end(stage_);
  }

 private:
  ReplanObserver* observer_;
  ReplanObserver::Stage stage_;
};

/// Makes the next trajectory along a route: finds how far the robot may go for now, searches,
/// optimises, verifies, and leaves the result as the agreement's draft.
class Planner {
 public:
  struct Draft {
    double start = 0;
    std::size_t waypoint = 0;  ///< It ends on the way to this one, or on it.
    bool cruising = false;     ///< Only the horizon limits it.
  };

  Planner(const World& world, int robot, Agreement& agreement, Lookout& lookout, Walker& walker,
          CableRule& rule, ReplanObserver* observer);

  /// The time at which a trajectory proposed now would start.
  double next_start(double now) const;

  /// A trajectory that gets further along the claim's route than the committed one does.
  std::optional<Draft> extend(double now, const Claim& claim);

  /// Whether the committed motion goes on for long enough that braking would shorten it.
  bool can_brake(double now) const;

  /// A trajectory that comes to rest as early as is safe on the committed path.
  std::optional<Draft> brake(double now, bool with_adrift);

  /// Who kept the last `extend` from going further.
  RobotSet held_by() const { return held_by_; }

  std::uint64_t pieces_tried() const { return search_.tried(); }

 private:
  /// A place on the route where the robot could stop.
  struct Halt {
    Waypoint place;
    std::size_t waypoint = 0;
    Stance stance;
    double longest = 0;  ///< The most cable on the ground on the way there.
  };

  int launch_knot(double now) const;
  void prepare(double now, bool with_adrift);
  void lay_old_line(std::size_t points);
  bool find_halts(const Outlook& outlook, const Route& route);
  bool may_rest(const Outlook& outlook, const Halt& halt);
  bool fly_to(const Route& route, const Halt& halt, double altitude, bool cruising);
  bool fly_line(double altitude, std::optional<std::uint64_t> name, bool cruising);
  double altitude_for(const Route& route, const Halt& halt) const;
  double write_draft();

  const Team& team_;
  int robot_;
  const Stride& stride_;
  Agreement& agreement_;
  Lookout& lookout_;
  Walker& walker_;
  ReplanObserver* observer_;
  Kinodynamic search_;
  Smoother smoother_;
  Launch launch_;
  bool fresh_ = false;  ///< The launch is from rest, with knots of its own.
  GuideLine line_;
  double old_length_ = 0;  ///< Of the line's part that repeats the committed motion.
  std::vector<Halt> halts_;
  std::vector<double> spares_;  ///< For each lane, the room to leave, or negative for none.
  std::array<double, max_new_points> altitudes_{};
  Sketch rough_;
  Sketch smooth_;
  RobotSet held_by_;
};

}  // namespace tetherplan
