#include "check/noise.hpp"

#include <array>
#include <vector>

#include "geometry/vec.hpp"

namespace tetherplan::checker {
namespace {

using Residuals = std::array<std::vector<double>, 3>;

/// Sharp manoeuvres and real jumps leave large residuals too, but at few samples, so the standard
/// deviation is read from the lower quartile, which for a normal distribution is 0.3186 of it.
double five_sigma(Residuals& residuals) {
  constexpr std::size_t fewest = 20;
  double sigma = 0;
  for (std::vector<double>& sizes : residuals) {
    if (sizes.size() < fewest) continue;
    const auto quartile = sizes.begin() + static_cast<std::ptrdiff_t>(sizes.size() / 4);
    std::nth_element(sizes.begin(), quartile, sizes.end());
    sigma = std::max(sigma, *quartile / 0.3186);
  }
  return 5 * sigma;
}

/// The weights of the fourth divided difference, which is zero on a cubic, scaled to length 1.
std::optional<std::array<double, 5>> cubic_filter(std::span<const double> t) {
  std::array<double, 5> weights{1, 1, 1, 1, 1};
  double sum = 0;
  for (std::size_t k = 0; k < 5; ++k) {
    for (std::size_t m = 0; m < 5; ++m) weights[k] *= m == k ? 1 : t[k] - t[m];
    if (weights[k] == 0) return std::nullopt;
    weights[k] = 1 / weights[k];
    sum += weights[k] * weights[k];
  }
  if (!std::isnormal(sum)) return std::nullopt;
  for (double& weight : weights) weight /= std::sqrt(sum);
  return weights;
}

/// What the trapezium rule on the velocities leaves of each step, beyond what jerk can explain.
double scatter_about_velocity(const Track& track, const Robot& robot) {
  Residuals residuals;
  for (std::size_t k = 1; k < track.t.size(); ++k) {
    const double dt = track.t[k] - track.t[k - 1];
    const Vec3 rest = track.position[k] - track.position[k - 1] -
                      dt / 2 * (track.velocity[k] + track.velocity[k - 1]);
    for (int axis = 0; axis < 3; ++axis) {
      const double excess =
          std::abs(along(rest, axis)) - along(robot.max_jerk, axis) * dt * dt * dt / 12;
      residuals[axis].push_back(std::max(0.0, excess) / std::sqrt(2.0));
    }
  }
  return five_sigma(residuals);
}

}  // namespace

double scatter(std::span<const double> times, std::span<const Vec3> values) {
  Residuals residuals;
  for (std::size_t first = 0; first + 5 <= values.size(); ++first) {
    const auto weights = cubic_filter(times.subspan(first, 5));
    if (!weights) continue;
    Vec3 sum;
    for (std::size_t k = 1; k < 5; ++k) {
      sum = sum + (*weights)[k] * (values[first + k] - values[first]);
    }
    for (int axis = 0; axis < 3; ++axis) {
      // A value that stands still says nothing of how it is rounded when it moves.
      if (along(sum, axis) != 0) residuals[axis].push_back(std::abs(along(sum, axis)));
    }
  }
  return five_sigma(residuals);
}

double position_scatter(const Track& track, const Robot& robot) {
  const double unexplained =
      track.velocity.empty() ? infinity : scatter_about_velocity(track, robot);
  if (unexplained == 0) return 0;
  return std::min({unexplained, scatter(track.t, track.position), robot.radius / 2});
}

}  // namespace tetherplan::checker
