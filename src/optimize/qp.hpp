#pragma once

#include <array>
#include <span>
#include <vector>

namespace tetherplan {

/// A small, dense, strictly convex quadratic program:
///
///     minimise 1/2 x'Hx + g'x   subject to   a_i'x >= b_i.
///
/// It keeps its storage between problems, so it allocates only when it gets more rows than ever.
class Qp {
 public:
  static constexpr int max_unknowns = 24;
  enum class Outcome { solved, infeasible, not_convex, out_of_steps };

  Qp();

  /// Starts a problem with H and g zero and no constraints.
  void reset(int unknowns);

  /// The caller fills both triangles.
  double& hessian(int row, int column) { return hessian_[row * max_unknowns + column]; }
  double& gradient(int row) { return gradient_[row]; }

  /// Adds the constraint a'x >= b, where a is zero outside [first, first + values.size()).
  void add_constraint(int first, std::span<const double> values, double bound);

  Outcome solve();
  std::span<const double> solution() const;

 private:
  std::array<double, static_cast<std::size_t>(max_unknowns) * max_unknowns> hessian_{};
  std::array<double, max_unknowns> gradient_{};
};

}  // namespace tetherplan
