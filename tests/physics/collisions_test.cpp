#include "physics/collisions.hpp"

#include <gtest/gtest.h>

#include <random>

#include "physics/script.hpp"

namespace tetherplan::test {
namespace {

using namespace physics;

TEST(NearestApproach, MatchesDenseSampling) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> coordinate(-1, 1);
  const auto point = [&] {
    return Vec3{coordinate(random), coordinate(random), coordinate(random)};
  };
  for (int trial = 0; trial < 300; ++trial) {
    const Vec3 a = point();
    const Vec3 b = trial % 7 == 0 ? a : point();
    const Vec3 c = point();
    const Vec3 d = trial % 5 == 0 ? c + 0.5 * (b - a) : point();
    double sampled = infinity;
    for (int k = 0; k <= 500; ++k)
      sampled = std::min(sampled, distance_to_chord(lerp(a, b, k / 500.0), c, d));
    const double found = norm(nearest_approach(a, b, c, d).apart);
    ASSERT_LE(found, sampled + 1e-9) << "trial " << trial;
    ASSERT_GE(found, sampled - 0.004) << "trial " << trial;
  }
}

TEST(BoxTree, FindsWhatASearchOfEveryBoxFinds) {
  std::mt19937 random(2);
  std::uniform_real_distribution<double> coordinate(-10, 10);
  const auto box = [&] {
    const Vec2 corner{coordinate(random), coordinate(random)};
    return bounds_of(corner, corner + 0.2 * Vec2{coordinate(random), coordinate(random)});
  };
  BoxTree tree;
  for (std::vector<Bounds> boxes; boxes.size() < 150; boxes.push_back(box())) {
    tree.build(boxes);
    const Bounds query = box().grown(1);
    std::multiset<std::size_t> found;
    tree.query(query, [&](std::size_t k) { found.insert(k); });
    for (std::size_t k = 0; k < boxes.size(); ++k) {
      ASSERT_EQ(found.count(k), boxes[k].meets(query) ? 1U : 0U) << boxes.size() << " boxes";
    }
  }
}

/// One segment has just been moved down through another, which is fixed.
struct Crossing {
  std::array<Particle, 2> lower{{{{-0.1, 0, 1}, {-0.1, 0, 1}, 0}, {{0.1, 0, 1}, {0.1, 0, 1}, 0}}};
  std::array<Particle, 2> upper;
  CablePairs tunnelled;

  explicit Crossing(double mobility)
      : upper{{{{0, -0.1, 0.99}, {0, -0.1, 1.03}, mobility},
               {{0, 0.1, 0.99}, {0, 0.1, 1.03}, mobility}}} {
    const CableModel model = fit_cable_model(open_site({{{0, 0}, {1, 0, 1}}}));
    Neighbours neighbours(model, {});
    neighbours.pairs = {{lower.data(), upper.data(), 0, 1}};
    Collisions collisions(model);
    collisions.resolve(neighbours, 0, 0);
    tunnelled = collisions.tunnelled();
  }
};

TEST(Collisions, PutASegmentBackOnTheSideThatItCameFrom) {
  const Crossing crossing(1);
  EXPECT_GE(crossing.upper[0].at.z, 1.03);
  EXPECT_TRUE(crossing.tunnelled.empty());
}

TEST(Collisions, ReportACrossingThatTheyCannotUndo) {
  EXPECT_EQ(Crossing(0).tunnelled, (CablePairs{{0, 1}}));
}

}  // namespace
}  // namespace tetherplan::test
