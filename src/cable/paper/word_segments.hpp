#pragma once

#include <span>
#include <vector>

#include "cable/paper/word.hpp"
#include "cable/tight_cable.hpp"

namespace tetherplan {

/// The other robots' tight cables at one moment.
class Snapshot {
 public:
  explicit Snapshot(int robots);

  void clear();

  /// @pre The robot has not been added since `clear`.
  void add(int robot, std::span<const Bend> cable);

  std::span<const int> robots() const { return robots_; }

  /// Empty if the robot was not added.
  std::span<const Bend> cable(int robot) const {
    return std::span(bends_).subspan(places_[robot].first, places_[robot].size);
  }

  /// The direction of the robot's extension line, as a unit vector.
  Vec2 heading(int robot) const { return places_[robot].heading; }

 private:
  struct Place {
    std::size_t first = 0;
    std::size_t size = 0;
    Vec2 heading;
  };

  std::vector<int> robots_;
  std::vector<Place> places_;
  std::vector<Bend> bends_;
};

/// The paper's virtual segments: two rays from each obstacle, and three segments for each robot.
/// It finds the letters that a move adds to a word (Algorithm 2), and which segments intersect.
class VirtualSegments {
 public:
  /// No tidy site has two things in line along this, nor along the rays from a base.
  static constexpr Vec2 oblique{0.0871557427, 0.9961946981};

  /// @param floor The workspace seen from above. Segments end where they leave it and the bases.
  /// @param direction A unit vector along the obstacles' rays o_j0.
  VirtualSegments(const Site& site, const Bounds& floor, std::span<const Vec2> bases,
                  Vec2 direction = oblique);

  /// Appends the letters that the robot meets, in the order of its motion, as it moves in a
  /// straight line and the others move from `before` to `after`. It does not reduce the word.
  /// @pre No extension line turns by half a turn or more.
  /// @return Whether there were any.
  bool cross(Vec2 from, Vec2 to, const Snapshot& before, const Snapshot& after, Word& word);

  /// The passive crossings: puts the letters that sweep across the base at the word's base end.
  /// @return Whether there were any.
  bool sweep_base(Vec2 base, const Snapshot& before, const Snapshot& after, Word& word) const;

  /// Whether two segments intersect. Those of one robot or one obstacle never do.
  bool meet(Letter a, Letter b, const Snapshot& now) const;

  /// Algorithm 3 on the segments as they are `now`.
  void reduce(Word& word, const Snapshot& now, std::size_t reduced = 0) const;

 private:
  using Ray = std::array<Bend, 2>;

  struct Line {
    double offset = 0;  ///< Across `direction_`.
    int obstacle = 0;
  };

  struct Crossing {
    double share = 0;
    Letter letter;
  };

  Ray ray(Vec2 from, Vec2 direction) const;
  std::span<const Bend> shape(Letter letter, const Snapshot& now, Ray& room) const;
  bool sweeps(Letter letter, Vec2 p, const Snapshot& before, const Snapshot& after) const;
  void cross_obstacles(Vec2 from, Vec2 to);
  void cross_still(Letter letter, Vec2 from, Vec2 to, std::span<const Bend> segment);
  void cross_moving(Letter letter, Vec2 from, Vec2 to, const Snapshot& before,
                    const Snapshot& after);

  Vec2 direction_;
  Bounds bounds_;
  double far_ = 0;             ///< Far beyond the bounds [m].
  std::vector<Vec2> anchors_;  ///< A point inside each obstacle, where its two rays start.
  std::vector<Line> lines_;    ///< By offset.
  std::vector<Ray> behind_;
  std::vector<Crossing> found_;
};

}  // namespace tetherplan
