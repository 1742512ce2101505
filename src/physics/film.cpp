#include "physics/film.hpp"

#include "physics/space.hpp"

namespace tetherplan::physics {
namespace {

constexpr std::size_t most_frames = 1200;

/// Appends the points after the first that are kept.
void thin(std::span<const Vec3> points, double tolerance, std::vector<Vec3>& kept) {
  std::size_t furthest = 0;
  double worst = tolerance;
  for (std::size_t k = 1; k + 1 < points.size(); ++k) {
    const double off = distance_to_chord(points[k], points.front(), points.back());
    if (off > worst) {
      worst = off;
      furthest = k;
    }
  }
  if (furthest == 0) {
    kept.push_back(points.back());
    return;
  }
  thin(points.first(furthest + 1), tolerance, kept);
  thin(points.subspan(furthest), tolerance, kept);
}

}  // namespace

bool Film::wants(double time) const {
  return time - start_time_ >= static_cast<double>(frames_.size()) * interval_ - 0.5 * step_;
}

void Film::keep(CableFrame frame) {
  frames_.push_back(std::move(frame));
  if (frames_.size() <= most_frames) return;
  for (std::size_t k = 2; k < frames_.size(); k += 2) frames_[k / 2] = std::move(frames_[k]);
  frames_.resize((frames_.size() + 1) / 2);
  interval_ *= 2;
}

std::vector<Vec3> thinned(std::span<const Vec3> points, double tolerance) {
  std::vector<Vec3> kept{points.front()};
  thin(points, tolerance, kept);
  return kept;
}

}  // namespace tetherplan::physics
