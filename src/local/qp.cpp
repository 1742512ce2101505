#include "local/qp.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>

namespace tetherplan {
namespace {

constexpr double row_tolerance = 1e-9;
constexpr double fixed_row_tolerance = 1e-7;
/// The share of a value that rounding can account for.
constexpr double rounding = 1e-12;
/// The squared sine of the angle within which a row lies in the span of the active ones.
constexpr double dependent = 1e-20;
constexpr double unbounded = std::numeric_limits<double>::infinity();
constexpr std::size_t usual_rows = 512;

double inner(const double* a, const double* b, int count) {
  double sum = 0;
  for (int i = 0; i < count; ++i) sum += a[i] * b[i];
  return sum;
}

void add_scaled(double* to, double scale, const double* from, int count) {
  for (int i = 0; i < count; ++i) to[i] += scale * from[i];
}

/// The Givens rotation that moves all of the pair (a, b) into a.
class Rotation {
 public:
  Rotation(double a, double b) {
    const double length = std::sqrt(a * a + b * b);
    if (length == 0) return;
    cosine_ = a / length;
    sine_ = b / length;
  }

  void apply(double* a, double* b, int count = 1) const {
    for (int i = 0; i < count; ++i) {
      const double turned = cosine_ * a[i] + sine_ * b[i];
      b[i] = cosine_ * b[i] - sine_ * a[i];
      a[i] = turned;
    }
  }

 private:
  double cosine_ = 1;
  double sine_ = 0;
};

}  // namespace

Qp::Qp() {
  rows_.reserve(usual_rows);
  violated_.reserve(usual_rows);
  values_.reserve(usual_rows * max_unknowns);
}

void Qp::reset(int unknowns) {
  assert(unknowns >= 0 && unknowns <= max_unknowns);
  unknowns_ = unknowns;
  for (int row = 0; row < unknowns; ++row) std::fill_n(&hessian(row, 0), unknowns, 0.0);
  gradient_.fill(0);
  rows_.clear();
  values_.clear();
}

void Qp::add_constraint(int first, std::span<const double> values, double bound) {
  const int count = static_cast<int>(values.size());
  assert(first >= 0 && first + count <= unknowns_);
  if (bound == -unbounded) return;
  if (rows_.size() == rows_.capacity()) {
    rows_.reserve(2 * rows_.size());
    violated_.reserve(rows_.capacity());
    values_.reserve(rows_.capacity() * max_unknowns);
  }
  rows_.push_back(
      {first, count, values_.size(), bound, row_tolerance + rounding * std::abs(bound)});
  values_.insert(values_.end(), values.begin(), values.end());
}

std::span<const double> Qp::solution() const {
  return {x_.data(), static_cast<std::size_t>(unknowns_)};
}

Qp::Outcome Qp::solve() {
  if (!factorise()) return Outcome::not_convex;
  minimise_unconstrained();
  if (!std::isfinite(inner(x_.data(), x_.data(), unknowns_))) return Outcome::not_convex;
  // The cost rises with every row taken in, so only rounding could exhaust this.
  int steps_left = 20 * unknowns_ + 4 * static_cast<int>(rows_.size());
  // A pass over all rows costs more than a step, so one pass's finds are settled before the next.
  do {
    if (!collect_violated()) return Outcome::infeasible;
    while (Row* row = most_violated()) {
      const Outcome outcome = take_in(*row, steps_left);
      if (outcome != Outcome::solved) return outcome;
    }
  } while (!violated_.empty());
  return Outcome::solved;
}

/// Cholesky, then J = inv(L)'. L borrows the storage of R, which is empty until a row is active.
bool Qp::factorise() {
  Matrix& lower = r_;
  Vector reciprocal;
  for (int i = 0; i < unknowns_; ++i) {
    for (int k = 0; k < i; ++k) {
      lower[i][k] = (hessian(i, k) - inner(lower[i].data(), lower[k].data(), k)) * reciprocal[k];
    }
    const double pivot = hessian(i, i) - inner(lower[i].data(), lower[i].data(), i);
    if (!(pivot > 1e-14 * std::abs(hessian(i, i)))) return false;
    reciprocal[i] = 1 / std::sqrt(pivot);

    std::fill_n(j_[i].begin(), unknowns_, 0.0);
    j_[i][i] = reciprocal[i];
    for (int k = 0; k < i; ++k) {
      if (lower[i][k] == 0) continue;
      add_scaled(j_[i].data(), -lower[i][k] * reciprocal[i], j_[k].data(), k + 1);
    }
  }
  return true;
}

/// x = -JJ'g, while J is still triangular.
void Qp::minimise_unconstrained() {
  active_ = 0;
  x_.fill(0);
  for (int i = 0; i < unknowns_; ++i) {
    add_scaled(x_.data(), -inner(j_[i].data(), gradient_.data(), i + 1), j_[i].data(), i + 1);
  }
}

double Qp::slack(const Row& row) const {
  return inner(values_.data() + row.offset, x_.data() + row.first, row.count) - row.bound;
}

/// @return false if a row is not finite.
bool Qp::collect_violated() {
  violated_.clear();
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const double room = slack(rows_[i]);
    if (!std::isfinite(room)) return false;
    if (room < -rows_[i].tolerance) violated_.push_back(i);
  }
  return true;
}

/// Of the collected rows, the one whose boundary is farthest from x, if any is still violated.
Qp::Row* Qp::most_violated() {
  Row* worst = nullptr;
  double farthest = -1;
  for (const std::size_t i : violated_) {
    Row& row = rows_[i];
    const double room = slack(row);
    if (room >= -row.tolerance) continue;
    const double* values = values_.data() + row.offset;
    const double length2 = inner(values, values, row.count);
    const double distance2 = length2 > 0 ? room * room / length2 : unbounded;
    if (distance2 > farthest) {
      farthest = distance2;
      worst = &row;
    }
  }
  return worst;
}

/// Raises the row's multiplier until the row is met, releasing each active row whose own
/// multiplier reaches zero on the way.
Qp::Outcome Qp::take_in(Row& row, int& steps_left) {
  double multiplier = 0;
  Step step;
  while (steps_left-- > 0) {
    find_step(row, step);
    const double missing = std::max(-slack(row), 0.0);
    if (step.curvature == 0 && multiplier == 0 && missing <= fixed_row_tolerance) {
      // Rounding alone violates it, as with the second half of an equality.
      row.tolerance += fixed_row_tolerance;
      return Outcome::solved;
    }
    const int leaving = first_to_leave(step);
    if (step.curvature == 0 && leaving < 0) return Outcome::infeasible;
    const double full = step.curvature > 0 ? missing / step.curvature : unbounded;
    const double partial = leaving >= 0 ? multipliers_[leaving] / step.dual[leaving] : unbounded;
    const double length = std::min(full, partial);

    if (step.curvature > 0) {
      for (int i = active_; i < unknowns_; ++i) {
        add_scaled(x_.data(), length * step.rotated[i], j_[i].data(), unknowns_);
      }
    }
    for (int i = 0; i < active_; ++i) {
      multipliers_[i] = std::max(multipliers_[i] - length * step.dual[i], 0.0);
    }
    multiplier += length;
    if (step.curvature > 0 && full <= partial) {
      activate(step.rotated, multiplier);
      return Outcome::solved;
    }
    if (leaving < 0) break;
    deactivate(leaving);
  }
  return Outcome::out_of_steps;
}

void Qp::find_step(const Row& row, Step& step) const {
  double within = 0;
  double beyond = 0;
  for (int i = 0; i < unknowns_; ++i) {
    const double d = inner(values_.data() + row.offset, j_[i].data() + row.first, row.count);
    step.rotated[i] = d;
    step.dual[i] = d;
    (i < active_ ? within : beyond) += d * d;
  }
  step.curvature = beyond > dependent * within ? beyond : 0;
  for (int i = active_ - 1; i >= 0; --i) {
    step.dual[i] /= r_[i][i];
    add_scaled(step.dual.data(), -step.dual[i], r_[i].data(), i);
  }
}

/// The place of the active row whose multiplier reaches zero first, or -1 if none falls.
int Qp::first_to_leave(const Step& step) const {
  double fastest = 0;
  for (int i = 0; i < active_; ++i) fastest = std::max(fastest, std::abs(step.dual[i]));
  int first = -1;
  for (int i = 0; i < active_; ++i) {
    if (step.dual[i] <= rounding * fastest) continue;
    if (first < 0 || multipliers_[i] * step.dual[first] < multipliers_[first] * step.dual[i]) {
      first = i;
    }
  }
  return first;
}

/// One Householder reflection of J's free columns gathers the row's free part into the first.
void Qp::activate(Vector& rotated, double multiplier) {
  const int place = active_++;
  double* free = rotated.data() + place;
  const int count = unknowns_ - place;
  const double diagonal = -std::copysign(std::sqrt(inner(free, free, count)), free[0]);
  free[0] -= diagonal;
  const double scale = 1 / (diagonal * free[0]);
  Vector image{};
  for (int i = 0; i < count; ++i)
    add_scaled(image.data(), free[i], j_[place + i].data(), unknowns_);
  for (int i = 0; i < count; ++i) {
    add_scaled(j_[place + i].data(), scale * free[i], image.data(), unknowns_);
  }
  free[0] = diagonal;
  std::copy_n(rotated.begin(), active_, r_[place].begin());
  multipliers_[place] = multiplier;
}

/// Removes a column of R, and rotates what is left back to triangular form.
void Qp::deactivate(int place) {
  --active_;
  for (int i = place; i < active_; ++i) {
    std::copy_n(r_[i + 1].begin(), i + 2, r_[i].begin());
    multipliers_[i] = multipliers_[i + 1];
  }
  for (int i = place; i < active_; ++i) {
    const Rotation rotation(r_[i][i], r_[i][i + 1]);
    for (int k = i; k < active_; ++k) rotation.apply(&r_[k][i], &r_[k][i + 1]);
    rotation.apply(j_[i].data(), j_[i + 1].data(), unknowns_);
  }
}

}  // namespace tetherplan
