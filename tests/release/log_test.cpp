// Logs that release 1.0 wrote or accepted. command_test.cpp compares their whole verdicts.

#include <algorithm>
#include <sstream>

#include "support.hpp"

namespace release {
namespace {

const tp::Track& track_of(const tp::Log& log, std::string_view robot) {
  const auto found = std::ranges::find(log.tracks, robot, &tp::Track::robot);
  if (found == log.tracks.end()) throw std::runtime_error("the log has no " + std::string(robot));
  return *found;
}

/// One robot's rows of a log in `run`'s columns, read without the library.
tp::Track read_plainly(const std::string& file, const std::string& robot) {
  std::string text = contents(stored(file));
  std::ranges::replace(text, ',', ' ');
  std::istringstream rows(text.substr(text.find('\n')));
  tp::Track track{robot};
  double t = 0;
  std::string name;
  tp::Vec3 p;
  tp::Vec3 v;
  tp::Vec3 a;
  while (rows >> t >> name >> p.x >> p.y >> p.z >> v.x >> v.y >> v.z >> a.x >> a.y >> a.z) {
    if (name != robot) continue;
    track.t.push_back(t);
    track.position.push_back(p);
    track.velocity.push_back(v);
    track.acceleration.push_back(a);
  }
  return track;
}

TEST(StoredLogs, WhatRunWroteLoadsWhole) {
  for (const auto& [file, samples] :
       {std::pair{"flight/trajectory.csv", 56U}, {"flight/flown.csv", 77U}}) {
    SCOPED_TRACE(file);
    const tp::Log log = tp::load_log(stored(file));
    EXPECT_TRUE(log.has_altitude);
    EXPECT_EQ(log.tracks.size(), 2U);
    for (const char* robot : {"r1", "r2"}) {
      const tp::Track& track = track_of(log, robot);
      const tp::Track expected = read_plainly(file, robot);
      EXPECT_EQ(track.t.size(), samples);
      EXPECT_EQ(track.t, expected.t);
      EXPECT_EQ(track.position, expected.position);
      EXPECT_EQ(track.velocity, expected.velocity);
      EXPECT_EQ(track.acceleration, expected.acceleration);
    }
  }
}

TEST(StoredLogs, EveryLayoutGivesTheSameFlight) {
  struct Layout {
    const char* file;
    bool has_altitude;
    double first_time;
  };
  const tp::Scenario scenario = tp::load_scenario(stored("flight/scenario.yaml"));
  for (const Layout& layout : {Layout{"logs/spreadsheet.csv", true, 0},
                               {"logs/tabs.csv", false, 0},
                               {"logs/bars.csv", true, 0},
                               {"logs/spaces.csv", true, 1.7e9}}) {
    SCOPED_TRACE(layout.file);
    const tp::Log log = tp::load_log(stored(layout.file));
    EXPECT_EQ(log.has_altitude, layout.has_altitude);
    EXPECT_EQ(log.tracks.size(), 2U);
    for (const char* robot : {"r1", "r2"}) {
      const tp::Track& track = track_of(log, robot);
      tp::Track expected = read_plainly("flight/trajectory.csv", robot);
      ASSERT_EQ(track.t.size(), expected.t.size());
      for (std::size_t k = 0; k < track.t.size(); ++k) {
        EXPECT_NEAR(track.t[k], layout.first_time + expected.t[k], 1e-6);
        if (!layout.has_altitude) expected.position[k].z = 0;
      }
      EXPECT_EQ(track.position, expected.position);
      EXPECT_TRUE(track.velocity.empty() && track.acceleration.empty());
    }
    EXPECT_TRUE(tp::check(scenario, log).ok);
  }
}

TEST(StoredLogs, WhatNodesWroteLoadsWhole) {
  const tp::Log log = tp::load_log(stored("logs/node.csv"));
  const auto rows = std::ranges::count(contents(stored("logs/node.csv")), '\n') - 1;
  EXPECT_EQ(std::ssize(track_of(log, "r1").t) + std::ssize(track_of(log, "r2").t), rows);
  EXPECT_EQ(track_of(log, "r1").position.front(), (tp::Vec3{-2, 3, 1}));
  EXPECT_LT(apart(track_of(log, "r2").position.back(), {-1, -4, 1}), 0.01);
}

}  // namespace
}  // namespace release
