#include "campaign/ground.hpp"

#include "geometry/outline.hpp"

namespace tetherplan::campaign {
namespace {

constexpr double line_margin = 0.05;
/// More than `line_margin`, since the line between two cells can pass nearer than either.
constexpr double cell_margin = 0.1;

// Marks in place of a parent.
constexpr int unseen = -1;
constexpr int blocked = -2;
constexpr int first = -3;

int cells_across(double length) { return static_cast<int>(length / Ground::cell) + 1; }

}  // namespace

template <class Visit>
void Ground::each_cell(const Bounds& bounds, Visit visit) const {
  const Vec2 low = (bounds.min - workspace_.min) / cell;
  const Vec2 high = (bounds.max - workspace_.min) / cell;
  const int first_column = std::max(0, static_cast<int>(std::ceil(low.x)));
  const int last_column = std::min(columns_ - 1, static_cast<int>(std::floor(high.x)));
  const int last_row = std::min(rows_ - 1, static_cast<int>(std::floor(high.y)));
  for (int row = std::max(0, static_cast<int>(std::ceil(low.y))); row <= last_row; ++row) {
    for (int column = first_column; column <= last_column; ++column) visit(row * columns_ + column);
  }
}

Ground::Ground(const Scenario& scenario)
    : workspace_{flat(scenario.workspace.min), flat(scenario.workspace.max)},
      columns_(cells_across(workspace_.max.x - workspace_.min.x)),
      rows_(cells_across(workspace_.max.y - workspace_.min.y)),
      room_(static_cast<std::size_t>(columns_) * rows_, infinity) {
  for (const Obstacle& obstacle : scenario.obstacles) {
    const auto& ring = rings_.emplace_back(outline(obstacle));
    Bounds& bounds = ring_bounds_.emplace_back();
    Vec2 a = ring.back();
    for (const Vec2 b : ring) {
      bounds.add(b);
      corners_.push_back(b);
      each_cell(bounds_of(a, b).grown(max_radius + cell_margin), [&](int i) {
        room_[i] = std::min(room_[i], std::sqrt(squared_to_segment(center(i), a, b)));
      });
      a = b;
    }
  }
}

Vec2 Ground::center(int index) const {
  const int row = index / columns_;
  return workspace_.min + Vec2{cell * (index % columns_), cell * row};
}

bool Ground::clear(Vec2 a, Vec2 b, double room) const {
  const Bounds near = bounds_of(a, b).grown(room);
  for (std::size_t k = 0; k < rings_.size(); ++k) {
    if (!near.meets(ring_bounds_[k])) continue;
    const Vec2 outside = ring_bounds_[k].max + Vec2{1, 1};
    bool inside = false;
    Vec2 c = rings_[k].back();
    for (const Vec2 d : rings_[k]) {
      if (squared_between_segments(a, b, c, d) < room * room) return false;
      inside = inside != segments_cross(a, outside, c, d);
      c = d;
    }
    if (inside) return false;
  }
  return true;
}

Ground::Reach::Reach(const Ground& ground, Vec2 from, double radius, std::vector<Disc> discs)
    : ground_(ground),
      from_(from),
      radius_(radius),
      discs_(std::move(discs)),
      parent_(ground.room_.size(), unseen) {
  for (const Disc& disc : discs_) {
    const double room = disc.radius + radius + cell_margin;
    ground.each_cell(bounds_of(disc.center, disc.center).grown(room), [&](int i) {
      if (squared(ground.center(i) - disc.center) < room * room) parent_[i] = blocked;
    });
  }
  const auto enter = [&](int i, int parent) {
    if (parent_[i] != unseen || ground.room_[i] < radius + cell_margin) return;
    parent_[i] = parent;
    reached_.push_back(i);
  };
  ground.each_cell(bounds_of(from, from).grown(cell), [&](int i) { enter(i, first); });
  const int columns = ground.columns_;
  // NOLINTNEXTLINE(modernize-loop-convert): the list is the search's queue, and grows.
  for (std::size_t next = 0; next < reached_.size(); ++next) {
    const int i = reached_[next];
    if (i % columns > 0) enter(i - 1, i);
    if (i % columns < columns - 1) enter(i + 1, i);
    if (i >= columns) enter(i - columns, i);
    if (i / columns < ground.rows_ - 1) enter(i + columns, i);
  }
}

bool Ground::Reach::clear(Vec2 a, Vec2 b) const {
  const double room = radius_ + line_margin;
  const auto hit = [&](const Disc& disc) {
    return squared_to_segment(disc.center, a, b) < (disc.radius + room) * (disc.radius + room);
  };
  return std::ranges::none_of(discs_, hit) && ground_.clear(a, b, room);
}

std::vector<Vec2> Ground::Reach::straightened(const std::vector<Vec2>& path) const {
  std::vector<Vec2> lines{path.front()};
  for (std::size_t at = 0; at + 1 < path.size();) {
    // Tries the whole of the rest, then ever less of it.
    std::size_t ahead = path.size() - 1 - at;
    while (ahead > 0 && !clear(path[at], path[at + ahead])) ahead = ahead * 3 / 4;
    if (ahead == 0) return {};
    at += ahead;
    lines.push_back(path[at]);
  }
  return lines;
}

std::vector<Vec2> Ground::Reach::path_to(Vec2 goal) const {
  int last = unseen;
  ground_.each_cell(bounds_of(goal, goal).grown(cell), [&](int i) {
    if (parent_[i] != unseen && parent_[i] != blocked) last = i;
  });
  if (last == unseen || !ground_.workspace_.contains(goal)) return {};
  std::vector<Vec2> path{goal};
  for (int i = last; i != first; i = parent_[i]) path.push_back(ground_.center(i));
  path.push_back(from_);
  std::ranges::reverse(path);
  return straightened(path);
}

}  // namespace tetherplan::campaign
