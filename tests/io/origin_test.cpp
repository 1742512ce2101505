// The scenario's origin, points as latitude and longitude, and the turn rate.

#include <cmath>
#include <numbers>

#include "geometry/vec.hpp"
#include "io/geodesy.hpp"
#include "io/scenario_file.hpp"
#include "io/scratch.hpp"
#include "io/validate.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan {
namespace {

struct Survey {
  GeoPoint origin;
  double azimuth = 0;  ///< Degrees east of north.
  GeoPoint place;      ///< 2 km that way, by PROJ's geodesics.
};

constexpr std::array<Survey, 5> surveys{{
    {{40.6923, -73.897}, 37, {40.706682717, -73.882757048}},
    {{-33.8568, 151.2153}, 200, {-33.873743395, 151.207906668}},
    {{78.2232, 15.6267}, 290, {78.229314951, 15.544205092}},
    {{-16.8, 179.995}, 80, {-16.796860962, -179.986523286}},
    {{0, 0}, 135, {-0.012789716, 0.012704097}},
}};

constexpr double degree = std::numbers::pi / 180;

TEST(Geodesy, IsRightToAMillimetreAtTwoKilometres) {
  for (const auto& [origin, azimuth, place] : surveys) {
    const Vec2 expected = 2000 * Vec2{std::sin(azimuth * degree), std::cos(azimuth * degree)};
    EXPECT_LT(distance(to_site(origin, place), expected), 1e-3) << origin.lat;
    EXPECT_NEAR(to_earth(origin, expected).lat, place.lat, 1e-8);
    EXPECT_NEAR(to_earth(origin, expected).lon, place.lon, 1e-8);
    EXPECT_NEAR(surface_distance(origin, place), 2000, 1e-3);
  }
}

// The usual series for the length of a degree give these at 45 degrees north.
TEST(Geodesy, ADegreeHasItsTabulatedLength) {
  EXPECT_NEAR(to_site({44.995, 7}, {45.005, 7}).y, 1111.318, 2e-3);
  EXPECT_NEAR(to_site({45, 7}, {45, 7.01}).x, 788.468, 2e-3);
}

TEST(Geodesy, TheWayBackIsExactFarOut) {
  for (const Survey& survey : surveys) {
    const Vec2 point{-60'000, 80'000};
    EXPECT_LT(distance(to_site(survey.origin, to_earth(survey.origin, point)), point), 1e-6);
  }
}

// At the equator, a hundred-thousandth of a degree is 1.106 m north or 1.113 m east.
constexpr const char* site = R"(origin: {lat: 0, lon: 30}
workspace: {min: {lat: -0.001, lon: 29.999}, max: {lat: 0.001, lon: 30.001, z: 9}}
obstacles:
  - box: {center: {lat: 0.0005, lon: 30}, size: [1, 1]}
  - circle: {center: {lat: 0, lon: 30.0005}, radius: 1}
  - polygon: [{lat: -0.0005, lon: 30}, [5, -60], [0, -60]]
defaults: {tether_length: 60, max_turn_rate: 0.5}
robots:
  - name: a
    base: {lat: 0, lon: 29.99999}
    start: {lat: 0.00001, lon: 30, z: 2}
    goals: [{lat: 0, lon: 30.0001, z: 3}, home]
  - {name: b, base: [9, 9], start: [9, 8, 1]}
events: [{at: 1, robot: a, goals: [{lat: -0.0001, lon: 30, z: 1}]}]
)";

Scenario parsed(const std::string& text) {
  const ScenarioFile file("s.yaml", text);
  file.require_no_problems();
  return file.scenario();
}

TEST(Origin, PlacesEveryKindOfPointAndIsSavedBesideMetres) {
  const std::string saved = scenario_to_yaml(parsed(site));
  EXPECT_TRUE(has(saved, "origin: {lat: 0, lon: 30}\n"));
  EXPECT_EQ(saved.find("lat:"), saved.rfind("lat:"));
  for (const Scenario& s : {parsed(site), parsed(saved)}) {
    EXPECT_EQ(s.origin, (GeoPoint{0, 30}));
    EXPECT_EQ(s.workspace.min, (Vec3{-111.319, -110.574, 0}));
    EXPECT_EQ(s.workspace.max, (Vec3{111.319, 110.574, 9}));
    EXPECT_EQ(std::get<Box>(s.obstacles[0]).center, (Vec2{0, 55.287}));
    EXPECT_EQ(std::get<Circle>(s.obstacles[1]).center, (Vec2{55.66, 0}));
    EXPECT_EQ(std::get<Polygon>(s.obstacles[2]).points[0], (Vec2{0, -55.287}));
    EXPECT_EQ(s.robots[0].base, (Vec2{-1.113, 0}));
    EXPECT_EQ(s.robots[0].start, (Vec3{0, 1.106, 2}));
    EXPECT_EQ(s.robots[0].goals[0].position, (Vec3{11.132, 0, 3}));
    EXPECT_EQ(s.events[0].goals[0].position, (Vec3{0, -11.057, 1}));
    EXPECT_EQ(s.robots[1].max_turn_rate, 0.5);
  }
}

TEST(Origin, EachMistakeIsOneProblemThatNamesIt) {
  const std::string origin = "origin: {lat: 0, lon: 30}";
  const std::string start = "{lat: 0.00001, lon: 30, z: 2}";
  const std::vector<std::array<std::string, 3>> mistakes{
      {origin, "", "4: obstacles[0].box.center: lat and lon need the scenario to have an origin"},
      {origin, "origin: [0, 30]", "1: origin: expected a mapping with the keys lat, lon"},
      {origin, "origin: {lat: 0}", "1: origin.lon: missing"},
      {origin, "origin: {lat: 0, lon: 190}", "origin: lon must be from -180 to 180 degrees"},
      {origin, "origin: {lat: 151, lon: -33}", "not 151; are lat and lon swapped?"},
      {start, "{lat: 30, lon: 0, z: 2}", "lat and lon look swapped"},
      {start, "{lat: 0, lon: -30, z: 2}", "a sign looks wrong"},
      {start, "{lat: 0, lon: 30.1}", "11: robots[0].start: it is 11.1 km from origin"},
      {start, "{lat: 0, lon: -150}", "it is 20003.9 km from origin"},
      {start, "{lat: 1 N, lon: 30}", "robots[0].start.lat: expected a finite number"},
      {start, "{lat: 0, lon: 30, alt: 412}", "start.alt: heights are a point's z"},
      {start, "{x: 0, y: 1}", "a point is [x, y], [x, y, z] or {lat"},
      {"size: [1, 1]", "size: {lat: 0, lon: 30}", "box.size: expected [x, y]"},
      {"max_turn_rate: 0.5", "max_turn_rate: 0", "7: defaults.max_turn_rate: must be positive"},
      {"max_turn_rate: 0.5", "max_turn_rate: 45", "max_turn_rate: must be at most 10"}};
  for (const auto& [right, wrong, message] : mistakes) {
    const std::string text = replaced(site, right, wrong);
    const std::string problems = error_of([&] { parsed(text); });
    EXPECT_TRUE(has(problems, message));
    EXPECT_EQ(problems.find('\n'), std::string::npos) << problems;
  }
}

TEST(Origin, IsValidatedInCodeToo) {
  Scenario scenario = parsed(site);
  scenario.origin = {std::nan(""), 0};
  EXPECT_TRUE(has(error_of([&] { require_valid(scenario); }), "origin: lat must be"));
}

TEST(Origin, TellsSitesApartAndATurnRateDoesNot) {
  const auto receipt = [](auto change) {
    Scenario other = parsed(site);
    change(other);
    Agent speaker(other, "b");
    return Agent(parsed(site), "a").receive(0, speaker.step(0));
  };
  EXPECT_EQ(receipt([](Scenario& s) { s.robots[0].max_turn_rate.reset(); }), Receipt::accepted);
  EXPECT_EQ(receipt([](Scenario& s) { s.origin = {1e-7, 30}; }), Receipt::other_scenario);
  EXPECT_EQ(receipt([](Scenario& s) { s.origin = {0, 31}; }), Receipt::other_scenario);
  EXPECT_EQ(receipt([](Scenario& s) { s.origin.reset(); }), Receipt::other_scenario);
}

}  // namespace
}  // namespace tetherplan
