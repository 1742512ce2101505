#pragma once

#include <optional>
#include <span>
#include <vector>

#include "check/diagram.hpp"
#include "check/flight.hpp"
#include "check/hooks.hpp"
#include "check/plait.hpp"

namespace tetherplan::checker {

/// A team's cables through a flight, in the site's own coordinates.
class Cables {
 public:
  /// Lays the starting cables. `scenario` must outlive this.
  explicit Cables(const Scenario& scenario);
  Cables(const Cables&) = delete;
  Cables& operator=(const Cables&) = delete;

  /// Moves all the robots at once, each in a straight line.
  void advance(std::span<const Fix> fixes);

  /// The tight cable on the ground plus the altitude [m].
  double needed(int robot, double altitude) const;

  /// Base, corners, robot.
  std::vector<Vec2> path(int robot) const;

  /// The hooks after the latest `advance`.
  std::span<const Hook> hooks() const { return hooks_; }

  /// Whether the cable is hooked on nothing, and would lie as it started if the robot went
  /// straight to its start.
  bool is_free(int robot) const;

  /// Where the meeting's cables cross. If they do so while running together, a corner they share.
  std::optional<Vec2> crossing_at(const Meeting& meeting) const;

  const Diagram& diagram() const { return diagram_; }

  /// The robots whose cables are still plaited after each has gone back along its own to its base,
  /// from the top layer down. Nothing if the cables do not lie in layers.
  /// @pre No robot's way has passed through an obstacle.
  std::optional<std::vector<int>> plaited() const;

 private:
  Dot dot_of(int robot, Vec2 position) const;
  void move(int robot, Vec2 to);

  const Scenario* scenario_;
  Lattice lattice_;
  Pegs pegs_;
  Diagram diagram_;
  Plait plait_;
  HookFinder finder_;
  double stride_ = infinity;  // Robots take turns to move this far at most [m].
  std::vector<Vec2> positions_;
  std::vector<Fingerprint> starting_words_;
  std::span<const Hook> hooks_;
};

}  // namespace tetherplan::checker
