#include <fmt/format.h>

#include <random>

#include "geometry/segment.hpp"
#include "io/scratch.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {
namespace {

/// A map that a test draws. Points are in pixels from the bottom-left corner.
struct Drawing {
  int width;
  int height;
  Vec2 origin;
  double yaw = 0;
  double resolution = 0.05;
  std::string greys = std::string(static_cast<std::size_t>(width) * height, '\xFE');

  std::size_t index(int x, int y) const {
    return static_cast<std::size_t>(height - 1 - y) * width + x;
  }
  bool holds(int x, int y) const { return x >= 0 && y >= 0 && x < width && y < height; }
  bool blocked(int x, int y) const { return holds(x, y) && greys[index(x, y)] != '\xFE'; }

  void line(Vec2 a, Vec2 b, double half_width, char grey = 0) {
    const Bounds box = bounds_of(a, b).grown(half_width + 1);
    for (int y = static_cast<int>(box.min.y); y < box.max.y; ++y) {
      for (int x = static_cast<int>(box.min.x); x < box.max.x; ++x) {
        if (!holds(x, y) || squared_to_segment({x + 0.5, y + 0.5}, a, b) > half_width * half_width)
          continue;
        greys[index(x, y)] = grey;
      }
    }
  }

  void room(Vec2 min, Vec2 max) {
    for (const Vec2 corner : {Vec2{min.x, max.y}, Vec2{max.x, min.y}}) {
      line(min, corner, 0.8);
      line(corner, max, 0.8);
    }
  }

  Vec2 world(Vec2 p) const {
    return origin + resolution * Vec2{p.x * std::cos(yaw) - p.y * std::sin(yaw),
                                      p.x * std::sin(yaw) + p.y * std::cos(yaw)};
  }
  std::string yaml(Vec2 p) const { return fmt::format("[{}, {}]", world(p).x, world(p).y); }

  double to_blocked(Vec2 p) const {
    double least = 3;
    for (int y = static_cast<int>(p.y) - 3; y < p.y + 3; ++y) {
      for (int x = static_cast<int>(p.x) - 3; x < p.x + 3; ++x) {
        if (!blocked(x, y)) continue;
        least =
            std::min(least, distance(p, Bounds{{1.0 * x, 1.0 * y}, {x + 1.0, y + 1.0}}.clamp(p)));
      }
    }
    return least;
  }

  /// @param radius In pixels.
  Scenario load(Vec2 base, Vec2 start, Vec2 goal, double radius,
                const std::string& more = "") const {
    const Scratch scratch;
    scratch.write("site map/a b.pgm", fmt::format("P5 {} {} 255\n{}", width, height, greys));
    scratch.write("site map/m.yaml",
                  fmt::format("image: a b.pgm\nresolution: {}\norigin: [{}, {}, {}]\nnegate: 0\n"
                              "occupied_thresh: 0.65\nfree_thresh: 0.196\n",
                              resolution, origin.x, origin.y, yaw));
    return load_scenario(scratch.write(
        "s.yaml", fmt::format("map: site map/m.yaml\nrobots: [{{name: r, base: {}, start: {}, "
                              "goals: [{}], radius: {}, tether_length: 999}}]\n{}",
                              yaml(base), yaml(start), yaml(goal), radius * resolution, more)));
  }
};

/// Answers questions about a scenario's polygons by counting crossings.
class Cover {
 public:
  Cover(const Drawing& drawing, const Scenario& scenario) : drawing_(drawing) {
    for (const Obstacle& obstacle : scenario.obstacles) {
      rings_.push_back(std::get<Polygon>(obstacle).points);
      boxes_.emplace_back();
      for (const Vec2 p : rings_.back()) boxes_.back().add(p);
      vertices += rings_.back().size();
    }
  }

  bool operator()(Vec2 pixel) const {
    const Vec2 p = drawing_.world(pixel);
    for (std::size_t k = 0; k < rings_.size(); ++k) {
      if (!boxes_[k].contains(p)) continue;
      bool odd = false;
      Vec2 a = rings_[k].back();
      for (const Vec2 b : rings_[k]) {
        if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x))
          odd = !odd;
        a = b;
      }
      if (odd) return true;
    }
    return false;
  }

  std::size_t vertices = 0;

 private:
  const Drawing& drawing_;
  std::vector<std::vector<Vec2>> rings_;
  std::vector<Bounds> boxes_;
};

/// The pixels that a disc of radius 2.1 can get to. It stays 1.6 clear between their centres.
std::vector<Vec2> roomy_pixels(const Drawing& map, Vec2 start) {
  std::vector<Vec2> found{start};
  std::set<std::pair<double, double>> seen{{start.x, start.y}};
  for (std::size_t k = 0; k < found.size(); ++k) {
    for (const Vec2 step : {Vec2{1, 0}, Vec2{-1, 0}, Vec2{0, 1}, Vec2{0, -1}}) {
      const Vec2 p = found[k] + step;
      if (p.x < 0 || p.y < 0 || p.x > map.width || p.y > map.height) continue;
      if (seen.emplace(p.x, p.y).second && map.to_blocked(p) > 2.1) found.push_back(p);
    }
  }
  return found;
}

void expect_blocked_pixels_covered(const Drawing& map, const Cover& covered) {
  for (int y = 0; y < map.height; ++y) {
    for (int x = 0; x < map.width; ++x) {
      if (!map.blocked(x, y)) continue;
      for (const Vec2 in :
           {Vec2{0.001, 0.001}, {0.999, 0.001}, {0.001, 0.999}, {0.999, 0.999}, {0.5, 0.5}}) {
        ASSERT_TRUE(covered({x + in.x, y + in.y})) << "pixel " << x << ", " << y;
      }
    }
  }
}

/// Walks from roomy pixels towards the walls, to just short of the allowance.
void expect_growth_within_allowance(const Drawing& map, const Cover& covered, Vec2 start) {
  int turn = 0;
  for (const Vec2 p : roomy_pixels(map, start)) {
    const double room = map.to_blocked(p);
    for (int k = 0; k < (room < 3 ? 6 : 1); ++k) {
      ++turn;
      const Vec2 q = p + (room - 1.501) * Vec2{std::cos(turn), std::sin(turn)};
      if (q.x < 0 || q.y < 0 || q.x > map.width || q.y > map.height) continue;
      ASSERT_FALSE(covered(q)) << q.x << ", " << q.y << " is " << map.to_blocked(q) << " clear";
    }
  }
}

TEST(Map, PolygonsCoverThePixelsAndGrowByAtMostOneAndAHalf) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(fmt::format("seed {}", seed));
    std::mt19937 random(seed);
    std::uniform_real_distribution<double> draw(0, 1);
    Drawing map{70, 50, seed % 3 == 0 ? Vec2{612345.678, 9123456.789} : Vec2{-1.3, 0.7},
                seed % 2 == 0 ? 0 : 6 * draw(random)};
    const auto anywhere = [&] { return Vec2{map.width * draw(random), map.height * draw(random)}; };
    if (seed % 4 < 2) map.room({2, 2}, {67, 47});
    for (int k = 0; k < 5; ++k) {
      const Vec2 from = anywhere();
      map.line(from, lerp(from, anywhere(), 0.6), 0.4 + 2 * draw(random), k == 0 ? '\xCD' : '\0');
    }
    for (unsigned k = 0; k < 6 * seed; ++k) {
      const Vec2 speck = anywhere();
      map.line(speck, speck, 0.7);
    }
    const Vec2 start{35.5, 25.5};
    map.line(start, start, 6, '\xFE');
    const Cover covered(map, map.load(start + Vec2{3, 0}, start, anywhere(), 2.5));
    expect_blocked_pixels_covered(map, covered);
    expect_growth_within_allowance(map, covered, start);
  }
}

TEST(Map, ASlantedRoughWallNeedsFewVertices) {
  Drawing map{300, 200, {}};
  map.line({20, 20}, {280, 150}, 2);
  for (int k = 0; k < 260; k += 7)
    map.line({20.0 + k, 22.2 + k / 2.0}, {20.0 + k, 22.2 + k / 2.0}, 0.5);
  const Cover covered(map, map.load({10, 190}, {20, 180}, {250, 20}, 6));
  expect_blocked_pixels_covered(map, covered);
  EXPECT_LE(covered.vertices, 12);
}

TEST(Map, AShutRoomIsFilledUnlessItHoldsAGoal) {
  Drawing map{80, 60, {}};
  map.room({3, 3}, {77, 57});
  map.room({40, 10}, {70, 50});
  map.room({50, 20}, {60, 30});
  const Cover without(map, map.load({10, 10}, {15, 15}, {20, 40}, 4));
  EXPECT_TRUE(without({55, 40}));
  EXPECT_TRUE(without({1, 1}));
  const Cover with_goal(map, map.load({10, 10}, {15, 15}, {55, 40}, 4));
  expect_blocked_pixels_covered(map, with_goal);
  EXPECT_FALSE(with_goal({55, 40}));
  EXPECT_TRUE(with_goal({55, 25}));
}

TEST(Map, GrowthSparesStartsCablesAndGoals) {
  Drawing map{60, 60, {}};
  for (int x = 0; x < 60; x += 2) map.line({x + 0.5, 0}, {x + 0.5, 9.5 + x % 4 / 2.0}, 0.4);
  const Vec2 base{11.5, 8.5};  // Between two teeth of the comb.
  const Vec2 goal{40.5, 13.1};
  const Cover covered(map, map.load(base, {11.5, 30}, goal, 3));
  EXPECT_FALSE(covered(base));
  EXPECT_FALSE(covered({40.5, 10.2}));
  EXPECT_TRUE(covered({25.5, 5}));
}

TEST(Map, ASmallRobotKeepsACorridorOnePixelWide) {
  Drawing map{30, 21, {}, 0, 1};
  map.line({15, 0}, {15, 21}, 3);
  map.line({0, 10.5}, {30, 10.5}, 0.4, '\xFE');
  const Cover covered(map, map.load({1, 1}, {3, 3}, {27, 3}, 0.2));
  for (int x = 10; x < 20; ++x) EXPECT_FALSE(covered({x + 0.5, 10.3}) || covered({x + 0.5, 10.7}));
}

TEST(Map, WorkspaceOffTheImageIsBlocked) {
  const Drawing map{100, 60, {1, 2}};
  const auto load = [&](const std::string& workspace) {
    return map.load({10, 10}, {20, 20}, {50, 50}, 4, workspace);
  };
  const Scenario bare = load("");
  EXPECT_EQ(bare.workspace.min, (Vec3{1, 2, 0}));
  EXPECT_EQ(bare.workspace.max, (Vec3{6, 5, 0}));
  EXPECT_TRUE(bare.obstacles.empty());
  EXPECT_TRUE(load("workspace: {min: [0.99, 2], max: [6.01, 5]}").obstacles.empty());
  const Cover covered(map, load("workspace: {min: [-500, -500], max: [500, 500]}"));
  for (const Vec2 p : {Vec2{-0.1, 30}, {100.1, 30}, {50, 60.1}, {-9000, 9000}})
    EXPECT_TRUE(covered(p));
  EXPECT_FALSE(covered({0.1, 0.1}));
}

class MapFile : public testing::Test {
 protected:
  static constexpr const char* plain =
      "image: m.pgm\nresolution: 2\norigin: [0, 0, 0]\nnegate: 0\noccupied_thresh: 0.65\n"
      "free_thresh: 0.25\n";

  Scenario load(const std::string& description, const std::string& start = "[1, 1, 1.5]") const {
    scratch.write("m.pgm", "P2 2 2 255 255 0 255 255");
    scratch.write("m.yaml", description);
    return load_scenario(scratch.write(
        "s.yaml",
        "map: m.yaml\nrobots: [{name: r, base: [0, 0], tether_length: 9, start: " + start + "}]"));
  }

  Scratch scratch;
};

TEST_F(MapFile, OtherSpellingsGiveTheSameSite) {
  for (const std::string& text :
       {std::string(plain), replaced(plain, "0]", "-nan]"), replaced(plain, "0]", ".NaN]"),
        replaced(plain, "negate: 0", "Negate: False\nmode: SCALE"), replaced(plain, ": 2", ": '2'"),
        "\xEF\xBB\xBF" + replaced(plain, "\n", "\r\n"), replaced(plain, "m.pgm", ".\\m.pgm"),
        replaced(plain, "m.pgm", (scratch.path() / "m.pgm").string())}) {
    const Scenario scenario = load(text);
    EXPECT_EQ(scenario.workspace.max, (Vec3{4, 4, 1.5})) << text;
    ASSERT_EQ(scenario.obstacles.size(), 1) << text;
    Bounds box;
    for (const Vec2 p : std::get<Polygon>(scenario.obstacles[0]).points) box.add(p);
    EXPECT_EQ(std::pair(box.min, box.max), std::pair(Vec2{2, 2}, Vec2{4, 4})) << text;
  }
}

TEST_F(MapFile, AMistakeIsPlacedInBothFiles) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {replaced(plain, "negate", "negat"), "m.yaml:4: negat: unknown key; did you mean 'negate'?"},
      {replaced(plain, ": 2", ": 0"), "m.yaml:2: resolution: must be from"},
      {replaced(plain, "[0,", "[nan,"), "m.yaml:3: origin[0]: expected a finite number"},
      {replaced(plain, "0.25", "0.9"), "m.yaml:5: occupied_thresh: 0.65 is below free_thresh"},
      {replaced(plain, "negate: 0", "mode: fancy"), "m.yaml:4: mode: expected one of trinary"},
      {replaced(plain, "m.pgm", "old/m.pgm"), "did you mean 'm.pgm', beside this file?"}};
  for (const auto& [text, message] : cases) {
    const std::string found = error_of([&, description = text] { load(description); });
    EXPECT_TRUE(has(found, "s.yaml:1: map: "));
    EXPECT_TRUE(has(found, message));
    EXPECT_FALSE(has(found, "\n")) << found;
  }
  EXPECT_TRUE(has(error_of([&] { load(plain, "[3, 3]"); }), "blocked or unknown part of the map"));
}

}  // namespace
}  // namespace tetherplan
