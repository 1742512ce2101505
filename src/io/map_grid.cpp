#include "io/map_grid.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "io/limits.hpp"

namespace tetherplan {
namespace {

int cell_of(double coordinate) { return static_cast<int>(std::floor(coordinate)); }

}  // namespace

MapGrid::MapGrid(const MapImage& image, const Bounds& window)
    : window_(window),
      x0_(cell_of(window.min.x)),
      y0_(cell_of(window.min.y)),
      x1_(cell_of(window.max.x)),
      y1_(cell_of(window.max.y)),
      stride_(x1_ - x0_ + 2 * border),
      cells_(stride_ * (y1_ - y0_ + 2 * border), shut) {
  for (int y = y0_; y < y1_; ++y) {
    const std::size_t row = static_cast<std::size_t>(image.height - 1 - y) * image.width;
    for (int x = x0_; x < x1_; ++x) {
      cells_[index(x, y)] = image.free[row + x] != 0 ? 0 : blocked | shut;
    }
  }
}

void MapGrid::protect_disc(Vec2 center, double radius) {
  // Growth is tested at points half a pixel apart, and pixels are marked by their centres.
  const double reach = radius + 1.5;
  if (!window_.grown(reach).contains(center)) return;
  const int last_row = std::min(y1_ - 1, cell_of(center.y + reach - 0.5));
  for (int y = std::max(y0_, cell_of(center.y - reach + 0.5)); y <= last_row; ++y) {
    const double rise = y + 0.5 - center.y;
    const double half = std::sqrt(std::max(0.0, reach * reach - rise * rise));
    const int last = std::min(x1_ - 1, cell_of(center.x + half - 0.5));
    for (int x = std::max(x0_, cell_of(center.x - half + 0.5)); x <= last; ++x) {
      cells_[index(x, y)] |= kept;
    }
  }
}

void MapGrid::protect_line(Vec2 a, Vec2 b) {
  // Only the part of the line that is this near the window's centre can be in the window.
  const Vec2 middle = lerp(window_.min, window_.max, 0.5);
  const double reach = distance(middle, window_.max) + far;
  const Vec2 direction = unit(b - a);
  const double from = std::max(0.0, dot(middle - a, direction) - reach);
  const double to = std::min(distance(a, b), dot(middle - a, direction) + reach);
  for (int k = 0; from + 0.5 * (k - 1) < to; ++k) {
    protect_disc(a + std::min(from + 0.5 * k, to) * direction, 0);
  }
}

void MapGrid::seal_gaps() {
  const auto down = static_cast<std::ptrdiff_t>(stride_);
  const std::array<std::ptrdiff_t, 9> around{-down - 1, -down,    -down + 1, -1,      0,
                                             1,         down - 1, down,      down + 1};
  std::uint8_t* const first = &cells_[index(x0_, y0_)];
  std::uint8_t* const last = &cells_[index(x1_, y1_ - 1)];
  for (std::uint8_t* cell = first; cell < last; ++cell) {
    if ((*cell & blocked) == 0) continue;
    for (const std::ptrdiff_t step : around) cell[step] |= near;
  }
  for (std::uint8_t* cell = first; cell < last; ++cell) {
    if ((*cell & (near | shut | kept)) != near) continue;
    const auto is_near = [&](std::ptrdiff_t step) { return (cell[step] & near) != 0; };
    if (std::all_of(around.begin(), around.end(), is_near)) *cell |= shut;
  }
}

void MapGrid::flood_from(Vec2 seed) {
  if (!window_.contains(seed)) return;
  const auto is_open = [&](std::size_t cell) { return (cells_[cell] & (shut | flooded)) == 0; };
  std::vector<std::size_t> pending{
      index(std::min(cell_of(seed.x), x1_ - 1), std::min(cell_of(seed.y), y1_ - 1))};
  while (!pending.empty()) {
    std::size_t first = pending.back();
    pending.pop_back();
    if (!is_open(first)) continue;
    while (is_open(first - 1)) --first;
    for (std::size_t cell = first; is_open(cell); ++cell) {
      cells_[cell] |= flooded;
      for (const std::size_t next : {cell - stride_, cell + stride_}) {
        if (is_open(next) && (cell == first || !is_open(next - 1))) pending.push_back(next);
      }
    }
  }
}

std::vector<std::vector<Vec2>> MapGrid::trace() {
  std::vector<std::vector<Vec2>> rings;
  std::size_t corners = 0;
  for (int y = y0_; y < y1_; ++y) {
    for (int x = x0_; x < x1_; ++x) {
      if (!has(x, y, flooded) || has(x, y - 1, flooded) || has(x, y, traced)) continue;
      corners += rings.emplace_back(trace_ring(x, y)).size();
      if (corners <= limits::pixel_corners) continue;
      throw Error(
          fmt::format("its free space has more than the limit of {} pixel corners; clean "
                      "the image, or give a smaller workspace",
                      limits::pixel_corners));
    }
  }
  return rings;
}

/// Walks along the sides of pixels, from the bottom side of this one, with a hand on the wall.
std::vector<Vec2> MapGrid::trace_ring(int x, int y) {
  const std::size_t start = index(x, y);
  std::vector<Vec2> ring;
  int dx = 1;
  int dy = 0;
  do {
    if (dx == 1) cells_[index(x, y)] |= traced;
    // The pixel's right-hand side ends at this corner.
    const Vec2 corner{x + 0.5 * (1 + dx + dy), y + 0.5 * (1 + dy - dx)};
    if (!has(x + dx, y + dy, flooded)) {
      ring.push_back(corner);
      dy = std::exchange(dx, -dy);
    } else if (has(x + dx + dy, y + dy - dx, flooded)) {
      ring.push_back(corner);
      x += dx + dy;
      y += dy - dx;
      dx = std::exchange(dy, -dx);
    } else {
      x += dx;
      y += dy;
    }
  } while ((index(x, y) != start || dx != 1) && ring.size() <= limits::pixel_corners);
  return ring;
}

double MapGrid::clearance(Vec2 p) const {
  if (!window_.grown(1e-9).contains(p)) return far;
  const int px = cell_of(p.x);
  const int py = cell_of(p.y);
  if (has(px, py, blocked)) return 0;
  if (has(px, py, kept)) return far;
  double least = far * far;
  for (int y = py - 2; y <= py + 2; ++y) {
    const double rise = std::max({y - p.y, p.y - y - 1, 0.0});
    if (rise * rise >= least) continue;
    for (int x = px - 2; x <= px + 2; ++x) {
      if (!has(x, y, blocked)) continue;
      least = std::min(least, squared({std::max({x - p.x, p.x - x - 1, 0.0}), rise}));
    }
  }
  return std::sqrt(least);
}

}  // namespace tetherplan
