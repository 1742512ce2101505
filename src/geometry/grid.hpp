#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "geometry/segment.hpp"

namespace tetherplan {

/// An immutable spatial index of items that each have one position. Items are stored row by row,
/// so a query reads one contiguous run for each row that it touches, and meets no item twice.
template <typename Item>
class Grid {
 public:
  Grid() = default;

  /// Items outside `bounds` are filed in the nearest cell.
  template <typename Position>
  Grid(const std::vector<Item>& items, const Bounds& bounds, double cell, Position position)
      : origin_(bounds.min),
        cell_(cell),
        per_metre_(1 / cell),
        columns_(static_cast<int>((bounds.max.x - bounds.min.x) / cell) + 1),
        rows_(static_cast<int>((bounds.max.y - bounds.min.y) / cell) + 1),
        first_(static_cast<std::size_t>(columns_) * rows_ + 1),
        items_(items.size()) {
    const auto cell_of = [&](const Item& item) {
      const Vec2 p = position(item);
      return row(p.y) * columns_ + column(p.x);
    };
    for (const Item& item : items) ++first_[cell_of(item) + 1];
    for (std::size_t k = 1; k < first_.size(); ++k) first_[k] += first_[k - 1];
    std::vector<int> next = first_;
    for (const Item& item : items) items_[next[cell_of(item)]++] = item;
  }

  std::span<const Item> items() const { return items_; }

  /// Visits at least the items in the box, until `visit` returns false. Returns false if it did.
  template <typename Visit>
  bool visit(const Bounds& box, Visit visit_item) const {
    if (items_.empty()) return true;
    const int left = column(box.min.x);
    const int right = column(box.max.x);
    for (int r = row(box.min.y), last = row(box.max.y); r <= last; ++r) {
      if (!visit_run(r, left, right, visit_item)) return false;
    }
    return true;
  }

  /// Likewise for the items within `reach` of a segment or a triangle.
  template <std::size_t N, typename Visit>
  bool visit(const std::array<Vec2, N>& shape, double reach, Visit visit_item) const {
    if (items_.empty()) return true;
    Bounds box;
    for (const Vec2 p : shape) box.add(p);
    box = box.grown(reach);
    const int first = row(box.min.y);
    const int last = row(box.max.y);
    if (last - first < 2 || box.max.x - box.min.x < 2 * cell_) return visit(box, visit_item);

    constexpr std::size_t sides = N == 2 ? 1 : N;
    std::array<Side, sides> outline;
    for (std::size_t k = 0; k < sides; ++k) outline[k] = Side(shape[k], shape[(k + 1) % N]);
    const double band = reach + 1e-9 * cell_;
    for (int r = first; r <= last; ++r) {
      const double low = r == 0 ? -infinity : origin_.y + r * cell_ - band;
      const double high = r == rows_ - 1 ? infinity : origin_.y + (r + 1) * cell_ + band;
      double left = infinity;
      double right = -infinity;
      for (const Side& side : outline) side.widen(low, high, left, right);
      if (left > right) continue;
      if (!visit_run(r, column(left - band), column(right + band), visit_item)) return false;
    }
    return true;
  }

 private:
  struct Side {
    Vec2 bottom;
    Vec2 top;
    double slope = 0;

    Side() = default;
    Side(Vec2 a, Vec2 b) : bottom(a.y < b.y ? a : b), top(a.y < b.y ? b : a) {
      if (top.y > bottom.y) slope = (top.x - bottom.x) / (top.y - bottom.y);
    }
    /// Widens [left, right] to hold the part of this side between two heights.
    void widen(double low, double high, double& left, double& right) const {
      if (top.y < low || bottom.y > high) return;
      const double from = low > bottom.y ? bottom.x + (low - bottom.y) * slope : bottom.x;
      const double to = high < top.y ? bottom.x + (high - bottom.y) * slope : top.x;
      left = std::min({left, from, to});
      right = std::max({right, from, to});
    }
  };

  int column(double x) const {
    return static_cast<int>(std::clamp((x - origin_.x) * per_metre_, 0.0, columns_ - 1.0));
  }
  int row(double y) const {
    return static_cast<int>(std::clamp((y - origin_.y) * per_metre_, 0.0, rows_ - 1.0));
  }

  template <typename Visit>
  bool visit_run(int r, int left, int right, Visit& visit_item) const {
    for (int k = first_[r * columns_ + left], end = first_[r * columns_ + right + 1]; k < end;
         ++k) {
      if (!visit_item(items_[k])) return false;
    }
    return true;
  }

  Vec2 origin_;
  double cell_ = 1;
  double per_metre_ = 1;
  int columns_ = 1;
  int rows_ = 1;
  std::vector<int> first_;
  std::vector<Item> items_;
};

}  // namespace tetherplan
