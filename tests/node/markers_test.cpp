// What RViz is given to draw of taut cables. test_ros_client.py looks at slack ones.

#include <algorithm>
#include <cmath>
#include <numbers>

#include "geometry/vec.hpp"
#include "node/bench.hpp"

namespace tetherplan::node {
namespace {

struct Drawn {
  ros2::Shape::Type type = ros2::Shape::Type::text;
  Vec3 position;
  Vec3 scale;
  std::vector<Vec3> points;  ///< In the scenario's coordinates.
};

class Markers : public RosBench {
 protected:
  void listen() {
    reader_.take([&](const ros::MarkerArray& array, double) {
      for (const ros::Marker& marker : std::span(array.markers._buffer, array.markers._length)) {
        Drawn& shape = drawn[marker.ns] = {static_cast<ros2::Shape::Type>(marker.type),
                                           ros::to_vec(marker.pose.position),
                                           {marker.scale.x, marker.scale.y, marker.scale.z}};
        for (const ros::Point& point : std::span(marker.points._buffer, marker.points._length)) {
          shape.points.push_back(shape.position + ros::to_vec(point));
        }
      }
    });
  }

  std::map<std::string, Drawn> drawn;

 private:
  ros2::Reader<ros::MarkerArray> reader_{client, "/r1/markers", {}};
};

TEST_F(Markers, ShowBuildingsAtTheirHeightsAndATautCableInItsRoom) {
  scenario = runtime::on_a_roof(1);
  const Vec3 base{0, 0, 8.3};
  const Vec3 tip = scenario.robots[0].start = {12, 0, 17.3};
  start({.fake_vehicle = true});
  ASSERT_TRUE(eventually([&] { return listen(), !drawn["r1/cable"].points.empty(); }));

  std::array<double, 2> tops{};
  for (const Vec3 point : drawn["site/obstacles"].points) {
    double& top = tops[point.x > -10 ? 0 : 1];
    top = std::max(top, point.z);
  }
  EXPECT_EQ(tops, (std::array<double, 2>{8, 20})) << "the roof, and the top of the workspace";
  EXPECT_EQ(drawn["r1/base"].position, base);
  EXPECT_EQ(drawn["r1/body"].type, ros2::Shape::Type::sphere);
  EXPECT_EQ(drawn["r1/body"].scale, (Vec3{0.8, 0.8, 0.8}));
  EXPECT_FALSE(drawn.contains("r1/ceiling") || drawn.contains("r1/hanging"));

  const double deflection = 15.0 * 15 / (8 * 20);  // L^2 / 8T
  const double sag = 0.02 * 9.81 * deflection;
  const std::vector<Vec3>& cable = drawn["r1/cable"].points;
  EXPECT_LT(distance(cable.front(), base) + distance(cable.back(), tip), 1e-6);
  EXPECT_LT(distance(cable[cable.size() / 2], lerp(base, tip, 0.5) - Vec3{0, 0, sag}), 0.005);

  const double bow = 2 * 0.02 * std::sqrt(27) * deflection;  // 2ma, in still air.
  const double strain = 0.02 * 9.81 * 30 / (2 * 20);
  const double skin = 0.057 + 0.025 * strain * 0.02 / (0.72 * 0.004);
  const std::vector<Vec3>& room = drawn["r1/room"].points;
  EXPECT_NEAR(std::ranges::max(room, {}, &Vec3::y).y, bow + skin, 0.002);
  double deepest = 0;  // Square to the chord, whose slope is 3 in 4.
  for (const Vec3 point : room) deepest = std::max(deepest, dot(point - base, {0.6, 0, -0.8}));
  EXPECT_NEAR(deepest, bow + skin + 0.8 * sag, 0.005);
}

TEST_F(Markers, SendALargeSiteInPiecesThatASocketCanHold) {
  constexpr int pillars = 12;
  constexpr int corners = 100;
  scenario.obstacles.clear();
  for (int pillar = 0; pillar < pillars; ++pillar) {
    Polygon ring;
    for (int corner = 0; corner < corners; ++corner) {
      const double angle = 2 * std::numbers::pi * corner / corners;
      ring.points.push_back({pillar + 0.4 * std::cos(angle), -8 + 0.4 * std::sin(angle)});
    }
    scenario.obstacles.emplace_back(ring);
  }
  const ros2::Reader<ros::MarkerArray> reader(client, "/tetherplan/markers", {.depth = 8});
  start({.fake_vehicle = true});
  std::map<std::int32_t, std::uint32_t> pieces;
  EXPECT_TRUE(eventually([&] {
    reader.take([&](const ros::MarkerArray& array, double) {
      std::size_t bytes = 0;
      for (const ros::Marker& marker : std::span(array.markers._buffer, array.markers._length)) {
        bytes += marker.points._length * sizeof(ros::Point);
        if (std::string(marker.ns) == "site/obstacles") pieces[marker.id] = marker.points._length;
      }
      EXPECT_LT(bytes, 65'536U);
    });
    std::uint32_t points = 0;
    for (const auto& piece : pieces) points += piece.second;
    return points == pillars * corners * 6;  // The ends of a bottom, a top and an upright edge.
  }));
}

}  // namespace
}  // namespace tetherplan::node
