#include <gtest/gtest.h>

#include <random>

#include "cable/paper/word_segments.hpp"
#include "geometry/outline.hpp"
#include "word/spelling.hpp"

namespace tetherplan {
namespace {

const Bounds area{{-10, -10}, {10, 10}};

/// Obstacles are unit squares with rays o_j0 upwards. Robots are numbered as their cables are
/// given.
class Figure {
 public:
  Figure(const std::vector<Vec2>& obstacles, const std::vector<std::vector<Vec2>>& cables)
      : peers(snapshot(cables)), segments(site(obstacles), area, bases(cables), {0, 1}) {}

  static Snapshot snapshot(const std::vector<std::vector<Vec2>>& cables) {
    Snapshot made(static_cast<int>(cables.size()));
    for (const auto& cable : cables) {
      CablePolyline polyline;
      for (const Vec2 p : cable) polyline.push_back({p});
      made.add(static_cast<int>(made.robots().size()), polyline);
    }
    return made;
  }

  std::string trace(const std::vector<Vec2>& path) {
    word.clear();
    for (std::size_t k = 1; k < path.size(); ++k) {
      segments.cross(path[k - 1], path[k], peers, peers, word);
    }
    return spell(word);
  }

  std::string reduced() {
    segments.reduce(word, peers);
    return spell(word);
  }

  /// Moves the planning robot and its peers at once.
  std::string move(Vec2 base, Vec2 from, Vec2 to, const std::vector<std::vector<Vec2>>& cables) {
    const Snapshot before = peers;
    peers = snapshot(cables);
    segments.cross(from, to, before, peers, word);
    segments.sweep_base(base, before, peers, word);
    return reduced();
  }

  Snapshot peers;
  VirtualSegments segments;
  Word word;

 private:
  static Site site(const std::vector<Vec2>& centers) {
    std::vector<std::vector<Vec2>> rings;
    rings.reserve(centers.size());
    for (const Vec2 center : centers) rings.push_back(outline(Box{center, {1, 1}}));
    return {rings, area};
  }
  static std::vector<Vec2> bases(const std::vector<std::vector<Vec2>>& cables) {
    std::vector<Vec2> points;
    points.reserve(cables.size());
    for (const auto& cable : cables) points.push_back(cable.front());
    return points;
  }
};

// The paper's o_1,0 o_2,0 o_2,0 o_2,0 r_j,1 o_3,1, with obstacles counted from 0.
TEST(VirtualSegments, SpellsThePapersPathPastThreeObstacles) {
  Figure figure({{-6, 0}, {-2, 0}, {5, 4}}, {{{1, -10}, {2, 7}}});
  EXPECT_EQ(figure.trace({{-9, 2}, {0, 2}, {-4, 3}, {0, 4}, {3, 1}, {8, 1}}),
            "o0,0 o1,0 o1,0 o1,0 r0,1 o2,1");
  EXPECT_EQ(figure.reduced(), "o0,0 o1,0 r0,1 o2,1");
}

TEST(VirtualSegments, ContractsALoopRoundAnIntersection) {
  Figure figure({{0, 5}}, {{{-10, 0}, {6, 0}}});
  EXPECT_EQ(figure.trace({{-2, 2}, {2, 2}, {2, -2}, {-2, -2}, {-2, 2}}), "o0,1 r0,1 o0,1 r0,1");
  EXPECT_EQ(figure.reduced(), "");
}

TEST(VirtualSegments, KeepsALoopRoundARobot) {
  Figure figure({}, {{{-10, 0}, {0, 0}}});
  figure.trace({{-2, 2}, {2, 2}, {2, -2}, {-2, -2}, {-2, 2}, {2, 2}, {2, -2}});
  EXPECT_EQ(figure.reduced(), "r0,0 r0,1 r0,0");
}

TEST(VirtualSegments, KeepsTwoLoopsRoundABase) {
  Figure figure({}, {{{-6, 0}, {4, 0}}});
  figure.trace({{-4, 2}, {-4, -2}, {-8, -2}, {-8, 2}, {-4, 2}, {-4, -2}});
  EXPECT_EQ(figure.reduced(), "r0,1 r0,2 r0,1");
}

TEST(VirtualSegments, KeepsTwoCrossingsThatAnObstacleSeparates) {
  Figure figure({{0, -3}}, {{{-10, 0}, {6, 0}}});
  figure.trace({{-3, 2}, {-3, -6}, {3, -6}, {3, 2}});
  EXPECT_EQ(figure.reduced(), "r0,1 o0,1 r0,1");
}

TEST(VirtualSegments, KeepsThePapersEntanglementOfThreeRobots) {
  Figure figure({}, {{{-10, 0}, {6, 0}}, {{0, 10}, {0, -3}}});
  figure.trace({{-3, 2}, {-3, -6}, {3, -6}, {3, 2}});
  EXPECT_EQ(figure.reduced(), "r0,1 r1,0 r0,1");
}

TEST(VirtualSegments, OrdersCrossingsAlongTheMotion) {
  Figure figure({{4, -3}, {-4, -3}}, {{{0, -10}, {0, 8}}});
  EXPECT_EQ(figure.trace({{-8, 0}, {8, 0}}), "o1,0 r0,1 o0,0");
  EXPECT_EQ(figure.trace({{8, 0}, {-8, 0}}), "o0,0 r0,1 o1,0");
}

TEST(VirtualSegments, OrdersAMovingCableAmongTheOtherCrossings) {
  Figure figure({{0, -3}}, {{{-3, 10}, {-3, -8}}});
  // The cable runs ahead of the robot, which catches it only after the obstacle.
  EXPECT_EQ(figure.move({-10, 0}, {-8, 0}, {3, 0}, {{{-3, 10}, {6, -8}}}), "o0,0 r0,1");
}

// The paper's figure of an extension line that passes a robot and then its base.
TEST(VirtualSegments, CancelsASweepOfTheRobotByOneOfItsBase) {
  const Vec2 base{4, 8};
  const Vec2 robot{0, 8};
  Figure figure({}, {{{0, -10}, {-2, 0}}});
  EXPECT_EQ(figure.move(base, robot, robot, {{{0, -10}, {1, 0}}}), "r0,0");
  EXPECT_EQ(figure.move(base, robot, robot, {{{0, -10}, {4, 0}}}), "");
}

TEST(VirtualSegments, CountsOneCrossingThroughAPointExactlyOnALine) {
  Figure figure({}, {{{0, -10}, {0, 0}}});
  EXPECT_EQ(figure.trace({{-1, 5}, {0, 5}, {0, 6}, {1, 6}}), "r0,0");
}

// A robot's three segments split the plane, so its entries are odd exactly when they part the
// planning robot from its base, however both have moved.
TEST(VirtualSegments, KeepsTheParityOfEntriesUnderRandomMotion) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    std::mt19937 random(seed);
    std::uniform_real_distribution<double> stride(-1, 1);
    const auto wander = [&](Vec2 p) {
      return area.grown(-1).clamp(p + Vec2{stride(random), stride(random)});
    };
    const Vec2 peer_base{0, -10};
    const Vec2 base{-3, 2};
    Vec2 peer{1, 0};
    Vec2 robot = base;
    Figure figure({}, {{peer_base, peer}});
    for (int k = 0; k < 200; ++k) {
      const Vec2 from = std::exchange(robot, wander(robot));
      peer = wander(peer);
      figure.move(base, from, robot, {{peer_base, peer}});
      const bool parted =
          (orient(peer_base, peer, base) > 0) != (orient(peer_base, peer, robot) > 0);
      ASSERT_EQ(entries(figure.word, 0) % 2 == 1, parted) << "seed " << seed << ", step " << k;
    }
  }
}

}  // namespace
}  // namespace tetherplan
