#include "local/qp.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <random>

#include "qp/problem.hpp"

namespace tetherplan {
namespace {

using Row = Problem::Row;

Row scaled(Row row, double by) {
  for (double& value : row.values) value *= by;
  row.bound *= by;
  return row;
}

Qp::Outcome solve(Qp& qp, const Problem& problem) {
  qp.reset(problem.size());
  for (int i = 0; i < problem.size(); ++i) {
    qp.gradient(i) = problem.gradient[i];
    for (int k = 0; k < problem.size(); ++k) qp.hessian(i, k) = problem.hessian[i][k];
  }
  for (const Row& row : problem.rows) {
    qp.add_constraint(row.first, row.values, row.bound);
    if (row.equality) qp.add_constraint(row.first, scaled(row, -1).values, -row.bound);
  }
  return qp.solve();
}

/// Builds a seeded problem round a chosen point.
class Maker {
 public:
  explicit Maker(unsigned seed) : random_(seed) {
    const int n = whole(2, seed % 8 == 0 ? Qp::max_unknowns : 12);
    problem.hessian.assign(n, std::vector<double>(n, 0.0));
    for (int i = 0; i < n; ++i) {
      problem.hessian[i][i] = real(0.1, 1);
      problem.gradient.push_back(real(-30, 30));
      point.push_back(real(-2, 2));
    }
    // Heavy terms of priority one, as the penalty on a trajectory's end gives.
    for (const double weight : {1.0, 30.0, 1000.0}) {
      const std::vector<double> v = reals(n);
      for (int i = 0; i < n; ++i) {
        for (int k = 0; k < n; ++k) problem.hessian[i][k] += weight * v[i] * v[k];
      }
    }
  }

  int whole(int low, int high) { return std::uniform_int_distribution(low, high)(random_); }
  double real(double low, double high) {
    return std::uniform_real_distribution(low, high)(random_);
  }

  /// A sparse row that the point meets with this much room.
  Row row(double room) {
    Row made{.first = whole(0, problem.size() - 1)};
    made.values = reals(whole(1, problem.size() - made.first));
    made.bound = made.at(point.data()) - room;
    return made;
  }

  void add_rows(int count, double least_room, double most_room) {
    for (int i = 0; i < count; ++i) problem.rows.push_back(row(real(least_room, most_room)));
  }

  /// Adds rows through the point, among them repeats, multiples and equalities, and sets the
  /// gradient so that the point meets the KKT conditions, some with a zero multiplier.
  void make_point_a_degenerate_minimum() {
    const int n = problem.size();
    for (int i = 0; i < n; ++i) {
      problem.gradient[i] = -Row{.values = problem.hessian[i]}.at(point.data());
    }
    for (int count = whole(1, 3 * n); count > 0; --count) {
      Row through = row(0);
      through.equality = whole(0, 5) == 0;
      const double multiplier = whole(0, 1) * real(0, 20);
      for (std::size_t i = 0; i < through.values.size(); ++i) {
        problem.gradient[through.first + i] += multiplier * through.values[i];
      }
      problem.rows.push_back(through);
      if (whole(0, 2) == 0) problem.rows.push_back(through);
      if (whole(0, 2) == 0) problem.rows.push_back(scaled(through, std::pow(10, real(-2, 2))));
    }
    std::shuffle(problem.rows.begin(), problem.rows.end(), random_);
  }

  /// Adds a Farkas certificate: a row that a positive sum of others contradicts by `gap`.
  void contradict(double gap) {
    Row against{.values = std::vector<double>(problem.size(), 0.0), .bound = gap};
    for (int count = whole(1, 5); count > 0; --count) {
      const Row part = row(0);
      const double weight = real(0.2, 2);
      for (std::size_t i = 0; i < part.values.size(); ++i) {
        against.values[part.first + i] -= weight * part.values[i];
      }
      against.bound -= weight * part.bound;
      problem.rows.push_back(part);
    }
    problem.rows.push_back(against);
  }

  Problem problem;
  std::vector<double> point;

 private:
  std::vector<double> reals(int count) {
    std::vector<double> values(count);
    for (double& value : values) value = real(-1, 1);
    return values;
  }

  std::mt19937 random_;
};

/// @return Whether the problem is feasible.
bool expect_same_as_ipopt(Qp& qp, const Problem& problem) {
  const auto expected = solve_with_ipopt(problem);
  const Qp::Outcome outcome = solve(qp, problem);
  EXPECT_EQ(outcome, expected ? Qp::Outcome::solved : Qp::Outcome::infeasible);
  if (!expected || outcome != Qp::Outcome::solved) return false;
  const double* x = qp.solution().data();
  for (const Row& row : problem.rows) EXPECT_GE(row.at(x), row.bound - 2e-7);
  const double cost = problem.cost(expected->data());
  EXPECT_NEAR(problem.cost(x), cost, 1e-4 * (1 + std::abs(cost)));
  for (int i = 0; i < problem.size(); ++i) EXPECT_NEAR(x[i], (*expected)[i], 2e-3);
  return true;
}

TEST(Qp, ProjectsOntoAHalfPlane) {
  Qp qp;
  ASSERT_EQ(solve(qp, {{{1, 0}, {0, 1}}, {0, 0}, {{0, {3, 4}, 25}}}), Qp::Outcome::solved);
  EXPECT_NEAR(qp.solution()[0], 3, 1e-12);
  EXPECT_NEAR(qp.solution()[1], 4, 1e-12);
}

TEST(Qp, RefusesACostThatIsNotStrictlyConvex) {
  Qp qp;
  EXPECT_EQ(solve(qp, {{{1, 2}, {2, 1}}, {0, 0}, {}}), Qp::Outcome::not_convex);
  EXPECT_EQ(solve(qp, {{{1, 1}, {1, 1}}, {0, 0}, {}}), Qp::Outcome::not_convex);
  EXPECT_EQ(solve(qp, {{{1}}, {std::nan("")}, {}}), Qp::Outcome::not_convex);
}

TEST(Qp, JudgesEmptyAndNonFiniteRows) {
  constexpr double huge = std::numeric_limits<double>::infinity();
  Qp qp;
  const auto with = [&](const Row& row) { return solve(qp, {{{1}}, {1}, {row}}); };
  EXPECT_EQ(with({0, {0}, 0}), Qp::Outcome::solved);
  EXPECT_EQ(with({0, {}, 1e-12}), Qp::Outcome::solved);
  EXPECT_EQ(with({0, {1}, -huge}), Qp::Outcome::solved);
  EXPECT_EQ(with({0, {0}, 1}), Qp::Outcome::infeasible);
  EXPECT_EQ(with({0, {1}, huge}), Qp::Outcome::infeasible);
  EXPECT_EQ(with({0, {std::nan("")}, 0}), Qp::Outcome::infeasible);
}

TEST(Qp, AgreesWithIpoptOnFeasibleProblems) {
  Qp qp;
  for (unsigned seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    Maker maker(seed);
    maker.add_rows(maker.whole(1, 200), 0.01, 3);
    if (seed % 2 == 0) {
      maker.problem.rows.push_back(maker.row(0));
      maker.problem.rows.back().equality = true;
    }
    EXPECT_TRUE(expect_same_as_ipopt(qp, maker.problem));
  }
}

TEST(Qp, AgreesWithIpoptOnWhichProblemsAreInfeasible) {
  Qp qp;
  int feasible = 0;
  for (unsigned seed = 100; seed < 140; ++seed) {
    SCOPED_TRACE(seed);
    Maker maker(seed);
    maker.add_rows(3 * maker.problem.size(), -0.5, 1.5);
    if (expect_same_as_ipopt(qp, maker.problem)) ++feasible;
  }
  EXPECT_GE(feasible, 8);
  EXPECT_LE(feasible, 32);
}

TEST(Qp, AgreesWithIpoptOnDegenerateProblems) {
  Qp qp;
  for (unsigned seed = 200; seed < 220; ++seed) {
    SCOPED_TRACE(seed);
    Maker maker(seed);
    maker.make_point_a_degenerate_minimum();
    // Ipopt refuses more equalities than unknowns.
    for (Row& row : maker.problem.rows) row.equality = false;
    EXPECT_TRUE(expect_same_as_ipopt(qp, maker.problem));
  }
}

TEST(Qp, FindsAConstructedDegenerateMinimum) {
  Qp qp;
  for (unsigned seed = 0; seed < 3000; ++seed) {
    Maker maker(seed);
    maker.add_rows(seed % 500 == 0 ? 1500 : 30, 0.001, 2);
    maker.make_point_a_degenerate_minimum();
    ASSERT_EQ(solve(qp, maker.problem), Qp::Outcome::solved) << "seed " << seed;
    // Nearly parallel rows magnify the tolerance in x, so optimality is judged by the cost.
    const double* x = qp.solution().data();
    for (const Row& row : maker.problem.rows) {
      const double room = row.at(x) - row.bound;
      ASSERT_GE(row.equality ? -std::abs(room) : room, -1.1e-7) << "seed " << seed;
    }
    const double least = maker.problem.cost(maker.point.data());
    ASSERT_NEAR(maker.problem.cost(x), least, 1e-6 + 1e-9 * std::abs(least)) << "seed " << seed;
  }
}

TEST(Qp, FindsAConstructedContradiction) {
  Qp qp;
  for (unsigned seed = 0; seed < 3000; ++seed) {
    Maker maker(seed);
    maker.add_rows(maker.whole(0, 30), 0, 2);
    if (seed % 2 == 0) maker.make_point_a_degenerate_minimum();
    maker.contradict(std::pow(10, maker.real(-5, 1)));
    ASSERT_EQ(solve(qp, maker.problem), Qp::Outcome::infeasible) << "seed " << seed;
  }
}

}  // namespace
}  // namespace tetherplan
