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
///
/// The method is the dual active-set one of Goldfarb and Idnani. It starts at the unconstrained
/// minimum and takes in violated rows one at a time, so rows that never bind cost almost nothing.
/// Rows may repeat or depend on each other, and two opposite rows make an equality.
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

  /// A solution meets each row to 1e-9 in the row's own units, or to 1e-7 if the active rows fix
  /// its value. A row that is not finite is `infeasible`, and such a cost is `not_convex`.
  Outcome solve();

  /// @pre The latest `solve` gave `solved`.
  std::span<const double> solution() const;

 private:
  using Vector = std::array<double, max_unknowns>;
  using Matrix = std::array<Vector, max_unknowns>;

  struct Row {
    int first = 0;
    int count = 0;
    std::size_t offset = 0;  ///< Into `values_`.
    double bound = 0;
    double tolerance = 0;
  };

  /// What taking in a row does, per unit of its multiplier.
  struct Step {
    Vector rotated;    ///< d = J'a.
    Vector dual;       ///< How fast the active multipliers fall.
    double curvature;  ///< How fast the row's slack grows. Zero if the active rows fix it.
  };

  bool factorise();
  void minimise_unconstrained();
  double slack(const Row& row) const;
  bool collect_violated();
  Row* most_violated();
  Outcome take_in(Row& row, int& steps_left);
  void find_step(const Row& row, Step& step) const;
  int first_to_leave(const Step& step) const;
  void activate(Vector& rotated, double multiplier);
  void deactivate(int place);

  std::array<double, static_cast<std::size_t>(max_unknowns) * max_unknowns> hessian_{};
  std::array<double, max_unknowns> gradient_{};
  int unknowns_ = 0;
  std::vector<Row> rows_;
  std::vector<double> values_;
  std::vector<std::size_t> violated_;

  // With H = LL' and the active rows as the columns of N: inv(L) N = Q [R; 0] and J = inv(L)' Q.
  Matrix j_{};  ///< By columns.
  Matrix r_{};  ///< By columns.
  Vector multipliers_{};
  int active_ = 0;
  Vector x_{};
};

}  // namespace tetherplan
