#include "trajectory/cubic.hpp"

namespace tetherplan {
namespace {

/// The Bernstein basis times the inverse of the MINVO basis, transposed.
constexpr Basis minvo_of_bezier{
    {{1.1023313949144333, -0.01305210094163027, -0.057246527275672504, -0.03203276669713048},
     {0.3420572455666697, 0.611298724937422, 0.13937496374149083, -0.09273093424558249},
     {-0.09273093424558276, 0.1393749637414904, 0.6112987249374218, 0.34205724556666994},
     {-0.032032766697131065, -0.05724652727567281, -0.013052100941630673, 1.1023313949144338}}};

}  // namespace

Hull Cubic::minvo_hull() const {
  const Hull bezier = bezier_hull();
  Hull hull;
  for (std::size_t row = 0; row < 4; ++row) {
    hull[row] = bezier[0];
    for (std::size_t k = 1; k < 4; ++k) {
      hull[row] = hull[row] + minvo_of_bezier[row][k] * (bezier[k] - bezier[0]);
    }
  }
  return hull;
}

double Cubic::pace() const {
  const Hull p = bezier_hull();
  return 3 *
         std::sqrt(std::max({squared(p[1] - p[0]), squared(p[2] - p[1]), squared(p[3] - p[2])}));
}

State spline_state(std::span<const Vec3> points, double step, double elapsed) {
  const auto pieces = static_cast<double>(points.size() - 3);
  const double knots = std::max(0.0, elapsed / step);
  if (!(knots < pieces)) return {.position = points.back()};
  const auto k = static_cast<std::size_t>(knots);
  const double s = knots - static_cast<double>(k);
  const Vec3 u = points[k + 1] - points[k];
  const Vec3 v = points[k + 2] - points[k + 1];
  const Vec3 w = points[k + 3] - points[k + 2];
  return {Cubic::of_spline(points[k], points[k + 1], points[k + 2], points[k + 3]).at(s),
          lerp(lerp(u, v, (1 + s) / 2), lerp(v, w, s / 2), s) / step,
          lerp(v - u, w - v, s) / (step * step)};
}

}  // namespace tetherplan
