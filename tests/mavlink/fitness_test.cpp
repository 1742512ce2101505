// What is asked of an autopilot's parameters.

#include "mavlink/fake_autopilot.hpp"

namespace tetherplan::mavlink {
namespace {

using runtime::contains;

class Fitness : public LinkBench {
 protected:
  Fitness() {
    autopilot.parameters = {{"GUID_TIMEOUT", 0.2}, {"WPNAV_ACCEL", 250}, {"WPNAV_ACCEL_Z", 100},
                            {"PSC_JERK_XY", 5},    {"PSC_JERK_Z", 5},    {"PSC_POSXY_P", 1},
                            {"ANGLE_MAX", 3000},   {"FS_THR_ENABLE", 3}, {"FENCE_ACTION", 1},
                            {"FENCE_ENABLE", 0}};
  }

  std::string complaints() {
    std::string text;
    for (const auto& problem : run_for(10).problems) text += problem.second + '\n';
    return text;
  }

  std::string with(const std::string& name, double value) {
    const auto before = autopilot.parameters;
    autopilot.parameters[name] = value;
    connection.reset();
    const std::string text = complaints();
    autopilot.parameters = before;
    return text;
  }
};

// From 2 m/s in a turn it goes 2.4 m, which is 0.87 s more than braking at 3 m/s^2 takes.
TEST_F(Fitness, OfArduCopterWithAShortTimeOutIsAsMeasured) {
  EXPECT_EQ(complaints(), "");
  robot().failsafe_delay = 0.8;
  EXPECT_TRUE(contains(with("GUID_TIMEOUT", 0.2),
                       "needs a failsafe_delay of 0.90 s, and the scenario gives 0.8"));
  robot().failsafe_delay.reset();
  EXPECT_TRUE(contains(with("GUID_TIMEOUT", 0.2), "gives none"));
}

TEST_F(Fitness, NamesEachParameterAndTheValueToSet) {
  EXPECT_EQ(
      with("GUID_TIMEOUT", 3),
      "GUID_TIMEOUT is 3, which lets it fly on too far when setpoints cease: set it to 0.2\n");
  EXPECT_EQ(with("FS_THR_ENABLE", 1),
            "FS_THR_ENABLE is 1, which can take it across the cables: set it to 3\n");
  EXPECT_TRUE(contains(with("BATT_FS_LOW_ACT", 2), "BATT_FS_LOW_ACT is 2"));
  EXPECT_TRUE(contains(with("FENCE_ENABLE", 1), "FENCE_ACTION is 1"));
  EXPECT_TRUE(contains(with("GUID_OPTIONS", 17), "set it to 1\n"));
  EXPECT_TRUE(contains(with("PSC_JERK_XY", 2), "is too little for max_jerk: set it to 5"));
  // 3 m/s^2 along both axes takes a tilt of 23.39 degrees.
  EXPECT_TRUE(contains(with("ANGLE_MAX", 2000), "set it to 2339"));
  EXPECT_TRUE(contains(with("WPNAV_ACCEL", 100), "WPNAV_ACCEL 100"));
}

TEST_F(Fitness, AsksForAMarginThatSuitsTheGains) {
  scenario.planner.tracking_margin = 0.25;
  EXPECT_TRUE(contains(with("PSC_POSXY_P", 1), "needs a tracking_margin of 0.35 m"));
  robot().failsafe_delay = 1;
  EXPECT_EQ(with("PSC_POSXY_P", 2), "");
}

TEST_F(Fitness, IsNeverAssumed) {
  autopilot.parameters.erase("GUID_TIMEOUT");
  EXPECT_EQ(complaints(), "the autopilot does not tell its GUID_TIMEOUT\n");
  connection.reset();
  EXPECT_TRUE(run_for(0.3).problems.contains("parameters"));
}

TEST_F(Fitness, FollowsAParameterThatIsChangedLater) {
  EXPECT_EQ(complaints(), "");
  autopilot.parameters["FS_THR_ENABLE"] = 1;
  EXPECT_TRUE(contains(complaints(), "FS_THR_ENABLE is 1"));
}

TEST_F(Fitness, ReadsPx4sWholeNumbers) {
  autopilot.heartbeat.autopilot = MAV_AUTOPILOT_PX4;
  EXPECT_TRUE(contains(with("NAV_RCL_ACT", 2), "NAV_RCL_ACT is 2, which can take it across"));
  EXPECT_FALSE(contains(with("COM_IMB_PROP_ACT", -1), "COM_IMB_PROP_ACT"));
  EXPECT_TRUE(contains(with("MPC_Z_VEL_MAX_DN", 1.5), "set it to 2"));
}

TEST_F(Fitness, OfArduRoverAllowsForItsThreeSeconds) {
  autopilot.heartbeat.type = MAV_TYPE_GROUND_ROVER;
  autopilot.parameters = {{"WP_SPEED", 2}, {"ATC_ACCEL_MAX", 1}};
  robot().max_velocity = {0.7, 0.7, 0};
  robot().max_acceleration = {0.7, 0.7, 1};
  EXPECT_TRUE(contains(complaints(), "fixed time-out of 3 s it needs a failsafe_delay of 3."));
  robot().failsafe_delay = 3.4;
  EXPECT_EQ(with("FS_ACTION", 2), "");
  EXPECT_TRUE(contains(with("FS_ACTION", 1), "set it to 2"));
  EXPECT_TRUE(contains(with("SERVO1_FUNCTION", 26), "steers like a car"));
}

}  // namespace
}  // namespace tetherplan::mavlink
