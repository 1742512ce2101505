#include "io/map_simplify.hpp"

#include <array>
#include <optional>
#include <queue>
#include <tuple>

namespace tetherplan {
namespace {

constexpr double least_step = 0.02;  ///< [pixels]
constexpr double no_area = 1e-9;     ///< [pixels^2]

/// Decides whether a triangle stays close enough to blocked pixels.
class Allowance {
 public:
  Allowance(const MapGrid& grid, double pixels) : grid_(grid), pixels_(pixels) {}

  /// Clearance changes no faster than position, so a point with room to spare vouches for that
  /// much of the line.
  bool covers(Vec2 a, Vec2 b) const {
    if (spare(lerp(a, b, 0.5)) < least_step) return false;
    const double length = distance(a, b);
    const Vec2 direction = unit(b - a);
    double done = 0;
    while (done < length) {
      const double room = spare(a + done * direction);
      if (room < least_step) return false;
      done += std::min(room, 0.5);
    }
    return spare(b) >= least_step;
  }

  /// With its sides covered, a triangle can still surround open space. Look for that on a
  /// lattice of half pixels, where clearance peaks.
  bool covers_inside(const std::array<Vec2, 3>& corners) const {
    const auto [low, high] = std::minmax({corners[0].y, corners[1].y, corners[2].y});
    for (int row = static_cast<int>(2 * low) + 1; row < 2 * high; ++row) {
      const double y = 0.5 * row;
      double left = infinity;
      double right = -infinity;
      for (std::size_t k = 0; k < corners.size(); ++k) {
        const Vec2 a = corners[k];
        const Vec2 b = corners[(k + 1) % corners.size()];
        if ((a.y > y) == (b.y > y)) continue;
        const double x = lerp(a, b, (y - a.y) / (b.y - a.y)).x;
        left = std::min(left, x);
        right = std::max(right, x);
      }
      if (left > right) continue;
      for (int column = static_cast<int>(2 * left) + 1; column < 2 * right; ++column) {
        if (spare({0.5 * column, y}) < least_step) return false;
      }
    }
    return true;
  }

 private:
  double spare(Vec2 p) const { return pixels_ - grid_.clearance(p); }

  const MapGrid& grid_;
  double pixels_;
};

class Simplifier {
 public:
  Simplifier(const std::vector<Vec2>& ring, Allowance allowance) : allowance_(allowance) {
    const std::size_t count = ring.size();
    for (std::size_t k = 0; k < count; ++k) {
      vertices_.push_back({ring[k], (k + count - 1) % count, (k + 1) % count});
    }
    for (std::size_t k = 0; k < count; ++k) offer(k);
  }

  std::vector<Vec2> run() {
    for (std::size_t left = vertices_.size(); left > 3 && !steps_.empty();) {
      const Step step = steps_.top();
      steps_.pop();
      if (step.revision == vertices_[step.vertex].revision && take(step)) --left;
    }
    std::vector<Vec2> ring;
    for (const Vertex& vertex : vertices_) {
      if (!vertex.removed) ring.push_back(vertex.at);
    }
    return ring;
  }

 private:
  struct Vertex {
    Vec2 at;
    std::size_t before;
    std::size_t after;
    int revision = 0;
    bool removed = false;
  };

  /// Removes a vertex b from a, b, c, d. Either a joins c, or c moves to where ab meets cd.
  struct Step {
    double area;
    std::size_t vertex;
    int revision;
    std::optional<Vec2> meeting;

    /// The order is total, so that every standard library gives the same polygons.
    bool operator<(const Step& other) const {
      return std::tuple(other.area, other.vertex, other.revision, other.meeting.has_value()) <
             std::tuple(area, vertex, revision, meeting.has_value());
    }
  };

  void offer(std::size_t k) {
    Vertex& vertex = vertices_[k];
    const Vec2 a = vertices_[vertex.before].at;
    const Vec2 b = vertex.at;
    const Vec2 c = vertices_[vertex.after].at;
    const Vec2 d = vertices_[vertices_[vertex.after].after].at;
    ++vertex.revision;
    if (const double area = orient(a, b, c); area > -no_area) {
      steps_.push({area, k, vertex.revision, {}});
    }
    const double turn = cross(b - a, d - c);
    if (std::abs(turn) < no_area) return;
    const Vec2 meeting = lerp(a, b, cross(c - a, d - c) / turn);
    const bool ahead = dot(meeting - a, b - a) > 0 && dot(d - meeting, d - c) > 0;
    if (const double area = orient(b, c, meeting); ahead && area > no_area) {
      steps_.push({area, k, vertex.revision, meeting});
    }
  }

  bool take(const Step& step) {
    Vertex& vertex = vertices_[step.vertex];
    Vertex& before = vertices_[vertex.before];
    Vertex& after = vertices_[vertex.after];
    if (const auto meeting = step.meeting) {
      if (!allowance_.covers(*meeting, vertex.at) || !allowance_.covers(*meeting, after.at) ||
          !allowance_.covers_inside({vertex.at, after.at, *meeting})) {
        return false;
      }
      after.at = *meeting;
    } else if (step.area > no_area &&
               (!allowance_.covers(before.at, after.at) ||
                !allowance_.covers_inside({before.at, vertex.at, after.at}))) {
      return false;
    }
    vertex.removed = true;
    ++vertex.revision;
    before.after = vertex.after;
    after.before = vertex.before;
    for (const std::size_t k : {before.before, vertex.before, vertex.after, after.after}) offer(k);
    return true;
  }

  Allowance allowance_;
  std::vector<Vertex> vertices_;
  std::priority_queue<Step> steps_;
};

}  // namespace

std::vector<Vec2> simplify_ring(const std::vector<Vec2>& ring, const MapGrid& grid,
                                double allowance) {
  return Simplifier(ring, Allowance(grid, allowance)).run();
}

}  // namespace tetherplan
