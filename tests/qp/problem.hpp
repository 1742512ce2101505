#pragma once

#include <optional>
#include <vector>

namespace tetherplan {

/// Minimise 1/2 x'Hx + g'x subject to the rows.
struct Problem {
  struct Row {
    int first = 0;
    std::vector<double> values;
    double bound = 0;
    bool equality = false;

    double at(const double* x) const {
      double sum = 0;
      for (std::size_t i = 0; i < values.size(); ++i) sum += values[i] * x[first + i];
      return sum;
    }
  };

  std::vector<std::vector<double>> hessian;
  std::vector<double> gradient;
  std::vector<Row> rows;

  int size() const { return static_cast<int>(gradient.size()); }
  double cost(const double* x) const;
};

/// Ipopt's minimiser, or nothing if it finds the problem infeasible.
/// @throws std::runtime_error if it reaches neither verdict.
std::optional<std::vector<double>> solve_with_ipopt(Problem problem);

}  // namespace tetherplan
