#include "grid_search.hpp"

#include "geometry/hash.hpp"

namespace tetherplan::bench {
namespace {

constexpr std::array<std::array<int, 2>, 8> neighbours{
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

/// A curve that is still too long is shortened again, up to this many times in all.
constexpr int max_passes = 4;

/// Cuts a polyline into steps no longer than a cell.
void subdivide(std::span<const Vec2> line, std::vector<Vec2>& out) {
  out.assign(1, line.front());
  for (std::size_t k = 1; k < line.size(); ++k) {
    const int steps = static_cast<int>(distance(line[k - 1], line[k]) / GridSearch::cell) + 1;
    for (int i = 1; i <= steps; ++i) out.push_back(lerp(line[k - 1], line[k], 1.0 * i / steps));
  }
}

bool in_sight(const Site& site, Vec2 a, Vec2 b) { return site.clear(a, b, Site::jitter); }

}  // namespace

GridSearch::GridSearch(const Team& team, Length length)
    : team_(&team),
      length_(length),
      columns_(static_cast<int>((team.floor().max.x - team.floor().min.x) / cell) + 1),
      rows_(static_cast<int>((team.floor().max.y - team.floor().min.y) / cell) + 1),
      open_moves_(static_cast<std::size_t>(columns_) * rows_),
      rays_(team.site, team.floor(), {}),
      nobody_(0),
      store_(team.site, max_expanded),
      queue_(neighbours.size() * max_expanded + 1) {
  for (int index = 0; index < columns_ * rows_; ++index) {
    if (team.site.inside(center(index))) continue;
    for (std::size_t k = 0; k < neighbours.size(); ++k) {
      const int column = index % columns_ + neighbours[k][0];
      const int row = index / columns_ + neighbours[k][1];
      if (column >= 0 && column < columns_ && row >= 0 && row < rows_ &&
          team.site.clear(center(index), center(row * columns_ + column), team[0].radius)) {
        open_moves_[index] |= 1U << k;
      }
    }
  }
  nodes_.reserve(max_expanded);
}

Vec2 GridSearch::center(int index) const {
  const int row = index / columns_;
  return flat(team_->workspace.min) + cell * Vec2{1.0 * (index % columns_), 1.0 * row};
}

/// The nearest cell in sight that a move can leave, or -1.
int GridSearch::nearest_cell(Vec2 p) const {
  const Vec2 place = (p - flat(team_->workspace.min)) / cell;
  const int column = static_cast<int>(place.x);
  const int row = static_cast<int>(place.y);
  int best = -1;
  for (int r = std::max(row - 1, 0); r < std::min(row + 3, rows_); ++r) {
    for (int c = std::max(column - 1, 0); c < std::min(column + 3, columns_); ++c) {
      const int index = r * columns_ + c;
      if (open_moves_[index] == 0) continue;
      if (best >= 0 && squared(center(index) - p) >= squared(center(best) - p)) continue;
      if (in_sight(team_->site, p, center(index))) best = index;
    }
  }
  return best;
}

/// The octile distance, which is exact on an empty grid.
double GridSearch::estimate(int from, int to) const {
  const int across = std::abs(from % columns_ - to % columns_);
  const int up = std::abs(from / columns_ - to / columns_);
  return cell * (std::max(across, up) + (std::sqrt(2.0) - 1) * std::min(across, up));
}

int GridSearch::extend(int signature, Vec2 from, Vec2 to) {
  word_.clear();
  if (!rays_.cross(from, to, nobody_, nobody_, word_)) return signature;
  const std::span<const Letter> before = signatures_[signature];
  word_.insert(word_.begin(), before.begin(), before.end());
  rays_.reduce(word_, nobody_, before.size());
  return signatures_.intern(word_);
}

void GridSearch::offer(const Node& node, int goal) {
  const std::uint64_t state = mix(mix(0, node.cell), node.signature);
  if (!queue_.improves(state, node.length)) return;
  queue_.push(state, static_cast<int>(nodes_.size()), node.length, estimate(node.cell, goal));
  nodes_.push_back(node);
}

/// Keeps those points of `curve_` beyond which the last one kept is out of sight, in `turns_`.
double GridSearch::shorten() {
  turns_.assign(1, curve_.front());
  double length = 0;
  for (std::size_t k = 1; k < curve_.size(); ++k) {
    if (k + 1 < curve_.size() && in_sight(team_->site, turns_.back(), curve_[k + 1])) continue;
    length += distance(turns_.back(), curve_[k]);
    turns_.push_back(curve_[k]);
  }
  return length;
}

bool GridSearch::within_reach(int index, double tether) {
  Node& node = nodes_[index];
  if (length_ == Length::tight) {
    node.cable =
        store_.drag(node.parent < 0 ? first_cable_ : nodes_[node.parent].cable, center(node.cell));
    return store_.length(node.cable) <= tether;
  }
  curve_.clear();
  for (int k = index; k >= 0; k = nodes_[k].parent) curve_.push_back(center(nodes_[k].cell));
  curve_.insert(curve_.end(), laid_.begin(), laid_.end());
  double before = infinity;
  for (int pass = 0; pass < max_passes; ++pass) {
    const double length = shorten();
    if (length <= tether) return true;
    if (length > before - cell / 10) break;
    before = length;
    std::reverse(turns_.begin(), turns_.end());
    subdivide(turns_, curve_);
  }
  return false;
}

Answer GridSearch::solve(std::span<const Bend> cable, Vec3 goal) {
  const Vec2 start = cable.back().at;
  const int first = nearest_cell(start);
  const int last = nearest_cell(flat(goal));
  if (first < 0 || last < 0) return {};
  nodes_.clear();
  queue_.clear();
  signatures_.clear();
  store_.shrink(0);
  first_cable_ = store_.read(cable);
  turns_.clear();
  for (std::size_t k = cable.size(); k-- > 0;) {
    // Lines of sight cannot start on an outline, so the curve passes just outside each corner.
    const bool corner = k > 0 && k + 1 < cable.size();
    const Vec2 at = cable[k].at;
    const Vec2 along = corner ? unit(at - cable[k - 1].at) + unit(cable[k + 1].at - at) : Vec2{};
    turns_.push_back(at - 1e-3 * cable[k].turn * left_of(unit(along)));
  }
  subdivide(turns_, laid_);

  // Every path has the starting cable in common, so its letters are left out of the signatures.
  offer({first, -1, signatures_.intern({}), distance(start, center(first))}, last);
  int expanded = 0;
  for (int next = queue_.pop(); next >= 0 && expanded < max_expanded; next = queue_.pop()) {
    ++expanded;
    if (!within_reach(next, (*team_)[0].tether - goal.z)) continue;
    const Node node = nodes_[next];
    const Vec2 here = center(node.cell);
    if (node.cell == last) return {true, expanded, node.length + distance(here, flat(goal))};
    for (std::size_t k = 0; k < neighbours.size(); ++k) {
      if ((open_moves_[node.cell] >> k & 1U) == 0) continue;
      const int to = node.cell + neighbours[k][1] * columns_ + neighbours[k][0];
      const double step = k % 2 == 0 ? cell : std::sqrt(2.0) * cell;
      offer({to, next, extend(node.signature, here, center(to)), node.length + step}, last);
    }
  }
  return {false, expanded};
}

}  // namespace tetherplan::bench
