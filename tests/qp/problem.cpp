#include "qp/problem.hpp"

#include <IpStdCInterface.h>

#include <algorithm>
#include <stdexcept>
#include <string>

namespace tetherplan {
namespace {

constexpr double no_bound = 1e20;

const Problem& problem_of(UserDataPtr data) { return *static_cast<const Problem*>(data); }

Bool cost(Index, Number* x, Bool, Number* value, UserDataPtr data) {
  *value = problem_of(data).cost(x);
  return TRUE;
}

Bool cost_gradient(Index n, Number* x, Bool, Number* out, UserDataPtr data) {
  const Problem& problem = problem_of(data);
  for (int i = 0; i < n; ++i) {
    out[i] = problem.gradient[i];
    for (int k = 0; k < n; ++k) out[i] += problem.hessian[i][k] * x[k];
  }
  return TRUE;
}

Bool row_values(Index, Number* x, Bool, Index m, Number* out, UserDataPtr data) {
  for (int i = 0; i < m; ++i) out[i] = problem_of(data).rows[i].at(x);
  return TRUE;
}

Bool jacobian(Index, Number*, Bool, Index m, Index, Index* rows, Index* columns, Number* out,
              UserDataPtr data) {
  for (int i = 0; i < m; ++i) {
    const Problem::Row& row = problem_of(data).rows[i];
    if (out != nullptr) {
      out = std::copy(row.values.begin(), row.values.end(), out);
      continue;
    }
    for (int k = 0; k < static_cast<int>(row.values.size()); ++k) {
      *rows++ = i;
      *columns++ = row.first + k;
    }
  }
  return TRUE;
}

Bool hessian(Index n, Number*, Bool, Number scale, Index, Number*, Bool, Index, Index* rows,
             Index* columns, Number* out, UserDataPtr data) {
  for (int i = 0; i < n; ++i) {
    for (int k = 0; k <= i; ++k) {
      if (out != nullptr) {
        *out++ = scale * problem_of(data).hessian[i][k];
      } else {
        *rows++ = i;
        *columns++ = k;
      }
    }
  }
  return TRUE;
}

/// The C interface takes its option names as mutable text.
void set_options(IpoptProblem solver) {
  AddIpoptIntOption(solver, std::string("print_level").data(), 0);
  AddIpoptStrOption(solver, std::string("sb").data(), std::string("yes").data());
  AddIpoptStrOption(solver, std::string("mu_strategy").data(), std::string("adaptive").data());
  AddIpoptNumOption(solver, std::string("tol").data(), 1e-9);
}

}  // namespace

double Problem::cost(const double* x) const {
  double sum = 0;
  for (int i = 0; i < size(); ++i) {
    sum += gradient[i] * x[i];
    for (int k = 0; k < size(); ++k) sum += 0.5 * x[i] * hessian[i][k] * x[k];
  }
  return sum;
}

std::optional<std::vector<double>> solve_with_ipopt(Problem problem) {
  const int n = problem.size();
  std::vector<double> lowest(n, -no_bound);
  std::vector<double> highest(n, no_bound);
  std::vector<double> row_lowest;
  std::vector<double> row_highest;
  int entries = 0;
  for (const Problem::Row& row : problem.rows) {
    row_lowest.push_back(row.bound);
    row_highest.push_back(row.equality ? row.bound : no_bound);
    entries += static_cast<int>(row.values.size());
  }
  IpoptProblem solver =
      CreateIpoptProblem(n, lowest.data(), highest.data(), static_cast<int>(problem.rows.size()),
                         row_lowest.data(), row_highest.data(), entries, n * (n + 1) / 2, 0, cost,
                         row_values, cost_gradient, jacobian, hessian);
  set_options(solver);
  std::vector<double> x(n, 0.0);
  const ApplicationReturnStatus status =
      IpoptSolve(solver, x.data(), nullptr, nullptr, nullptr, nullptr, nullptr, &problem);
  FreeIpoptProblem(solver);
  if (status == Solve_Succeeded || status == Solved_To_Acceptable_Level) return x;
  if (status == Infeasible_Problem_Detected) return std::nullopt;
  throw std::runtime_error("Ipopt ended with status " + std::to_string(status));
}

}  // namespace tetherplan
