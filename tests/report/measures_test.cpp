#include "report/measures.hpp"

#include <gtest/gtest.h>

#include <cmath>

namespace tetherplan::report {
namespace {

constexpr Workspace air{{0, 0, 0}, {9, 9, 3}};
constexpr Workspace ground{{0, 0, 0}, {9, 9, 0}};

TEST(Limits, ShareIsOfTheBoundOnThatAxisAndSide) {
  const Robot robot{.max_velocity = {4, 4, 2}, .min_velocity = Vec3{-4, -4, -0.5}};
  const Limits limits = velocity_limits(robot, air);
  EXPECT_DOUBLE_EQ(limits.share({3, 0, 1}), 0.75);
  EXPECT_DOUBLE_EQ(limits.share({3, 0, -1}), 2);
  EXPECT_EQ(limits.uniform(), 0);
}

TEST(Limits, HeightDoesNotCountOnTheGround) {
  const Robot robot{.max_acceleration = {3, 3, 1}};
  EXPECT_EQ(acceleration_limits(robot, ground).uniform(), 3);
  EXPECT_EQ(acceleration_limits(robot, air).uniform(), 0);
}

TEST(Measures, ThinningKeepsAPeakThatFallsBetweenFrames) {
  const std::vector<double> t{0, 0.3, 0.6, 0.9, 3.2};
  const std::vector<double> values{1, 2, 9, 3, 4};
  const std::vector<double> frames{0, 1, 2, 3};
  EXPECT_EQ(peaks(t, values, frames), (std::vector<double>{2, 9, 3, 4}));
}

TEST(Measures, RateOfChangeDoesNotMagnifyNoiseInAFastLog) {
  std::vector<double> t;
  std::vector<Vec3> positions;
  for (int k = 0; k <= 400; ++k) {
    t.push_back(k / 200.0);
    positions.push_back({1.5 * t.back() + 0.005 * std::sin(k * k), 0, 0});
  }
  for (const Vec3& rate : rate_of_change(t, positions)) EXPECT_NEAR(rate.x, 1.5, 0.07);
}

TEST(Measures, TrackingErrorComparesTheSameMoment) {
  const Track planned{.t = {0, 2}, .position = {{0, 0, 1}, {4, 0, 1}}};
  const Track flown{.t = {0.5, 3}, .position = {{1, 0.25, 1}, {4, 0, 0.5}}};
  EXPECT_EQ(tracking_error(planned, flown), (std::vector<double>{0.25, 0.5}));
}

}  // namespace
}  // namespace tetherplan::report
