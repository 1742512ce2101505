#pragma once

#include <span>
#include <vector>

#include "geometry/segment.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::campaign {

/// Something round that a robot's centre keeps out of.
struct Disc {
  Vec2 center;
  double radius = 0;
};

/// A small site on a grid. It shares no search with the planner, whose faults it is there to find.
class Ground {
 public:
  static constexpr double cell = 0.2;        ///< [m]
  static constexpr double max_radius = 1.0;  ///< Of a robot [m].

  explicit Ground(const Scenario& scenario);

  /// Whether the segment keeps `room` from every obstacle, and is not inside one.
  bool clear(Vec2 a, Vec2 b, double room) const;

  std::span<const Vec2> corners() const { return corners_; }

  /// All the places that a robot can get to from one point.
  class Reach {
   public:
    Reach(const Ground& ground, Vec2 from, double radius, std::vector<Disc> discs);

    std::size_t size() const { return reached_.size(); }
    /// Places are numbered from near to far.
    Vec2 place(std::size_t index) const { return ground_.center(reached_[index]); }

    /// Straight lines to the goal, each with 5 cm to spare. It is empty if none were found.
    std::vector<Vec2> path_to(Vec2 goal) const;

   private:
    bool clear(Vec2 a, Vec2 b) const;
    std::vector<Vec2> straightened(const std::vector<Vec2>& path) const;

    const Ground& ground_;
    Vec2 from_;
    double radius_;
    std::vector<Disc> discs_;
    std::vector<int> parent_;
    std::vector<int> reached_;
  };

 private:
  Vec2 center(int index) const;
  template <class Visit>
  void each_cell(const Bounds& bounds, Visit visit) const;

  Bounds workspace_;
  int columns_;
  int rows_;
  std::vector<std::vector<Vec2>> rings_;
  std::vector<Bounds> ring_bounds_;
  std::vector<Vec2> corners_;
  std::vector<double> room_;  ///< From each cell's centre to the nearest edge, if that is near.
};

}  // namespace tetherplan::campaign
