// Frames, clocks, commands and strangers.

#include <random>

#include "geometry/vec.hpp"
#include "mavlink/fake_autopilot.hpp"

namespace tetherplan::mavlink {
namespace {

using runtime::contains;
using Task = runtime::Guidance::Task;

class Link : public LinkBench {
 protected:
  void give(Task task) {
    connection->follow({{.playback = {.time = now}, .task = task, .altitude = 1}});
  }
  void arm() { autopilot.heartbeat.base_mode = MAV_MODE_FLAG_SAFETY_ARMED; }
};

// At 47 degrees a degree of latitude is 111,170.9 m on the ellipsoid, and one of longitude 76,056
// m. ArduPilot takes them for 111,318.8 m and 75,919 m, and PX4 for 111,194.9 m and 75,835 m.
TEST(LocalFrame, CorrectsEachFirmwaresSphere) {
  const LocalFrame ardupilot{false, {47, 8}, {47, 8}};
  EXPECT_NEAR(ardupilot.to_site({1000, 0, 0}).y, 1000 * 111170.9 / 111318.8, 0.005);
  EXPECT_NEAR(ardupilot.to_site({0, 1000, 0}).x, 1000 * 76056.0 / 75919.3, 0.01);
  const LocalFrame px4{true, {47, 8}, {47, 8}};
  EXPECT_NEAR(px4.to_site({1000, 0, 0}).y, 1000 * 111170.9 / 111194.9, 0.005);
  EXPECT_NEAR(px4.to_site({0, 1000, 0}).x, 1000 * 76056.0 / 75834.8, 0.01);
}

TEST(LocalFrame, GoesThereAndBackAnywhere) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> any(-1, 1);
  for (int k = 0; k < 200; ++k) {
    const GeoPoint site{80 * any(random), k < 20 ? 179.999 : 180 * any(random)};
    const GeoPoint origin{site.lat + 0.01 * any(random),
                          std::remainder(site.lon + 0.01 * any(random), 360)};
    const LocalFrame frame{k % 2 == 0, site, origin, 30 * any(random)};
    const Vec3 place{2000 * any(random), 2000 * any(random), 50};
    ASSERT_LT(distance(frame.to_site(frame.to_ned(place)), place), 1e-4) << "case " << k;
  }
}

TEST_F(Link, StampsOdometryWithWhenItWasMeasured) {
  run_for(2);
  autopilot.delay = 0.2;
  run_for(1);
  ASSERT_TRUE(odometry);
  EXPECT_NEAR(odometry->time, now - 0.23, 0.02);
}

TEST_F(Link, TakesHeightFromTheGroundOrInFlightFromHome) {
  autopilot.position.z = -7;
  run_for(1);
  EXPECT_NEAR(odometry.value().position.z, 0, 1e-6);
  connection.reset();
  autopilot.landed_state = MAV_LANDED_STATE_IN_AIR;
  arm();
  run_for(1);
  EXPECT_NEAR(odometry.value().position.z, 4, 1e-6) << "home is 3 m above the origin";
}

TEST_F(Link, GivesNoOdometryFromAnEstimateThatIsBadOrElsewhere) {
  run_for(1);
  autopilot.send(mavlink_msg_ekf_status_report_encode, mavlink_ekf_status_report_t{.flags = 167});
  odometry.reset();
  EXPECT_TRUE(contains(run_for(1).problems["autopilot"], "does not trust its position"));
  autopilot.send(mavlink_msg_ekf_status_report_encode, mavlink_ekf_status_report_t{.flags = 831});
  autopilot.origin = {.latitude = 80000000, .longitude = 470000000};
  EXPECT_TRUE(contains(run_for(1).problems["autopilot"], "is nowhere near the scenario's"));
  EXPECT_FALSE(odometry);
}

TEST_F(Link, MovesItsSetpointsWithAJumpUntilTheNodeLetsGo) {
  arm();
  run_for(1);
  give(Task::follow);
  autopilot.position.x = 5;
  runtime::AutopilotState state = run_for(0.1);
  EXPECT_TRUE(contains(state.upset, "jumped by 5.0 m"));
  EXPECT_FALSE(state.located);
  EXPECT_NEAR(autopilot.setpoints.back().x, 5, 1e-3);
  connection->follow(std::nullopt);
  EXPECT_TRUE(run_for(0.1).located);
  give(Task::follow);
  run_for(0.1);
  EXPECT_NEAR(autopilot.setpoints.back().x, 0, 1e-3);
}

TEST_F(Link, RepeatsACommandAndSaysIfItIsRefused) {
  arm();
  autopilot.heartbeat.custom_mode = 4;
  run_for(1);
  give(Task::take_off);
  EXPECT_EQ(run_for(1.2).upset, "");
  EXPECT_EQ(autopilot.commands.size(), 3U);
  autopilot.send(mavlink_msg_command_ack_encode,
                 mavlink_command_ack_t{MAV_CMD_NAV_TAKEOFF, MAV_RESULT_FAILED});
  EXPECT_EQ(run_for(3).upset, "the autopilot refuses to take off (MAV_RESULT 4)");
  autopilot.send(mavlink_msg_command_ack_encode,
                 mavlink_command_ack_t{MAV_CMD_NAV_TAKEOFF, MAV_RESULT_ACCEPTED});
  autopilot.commands.clear();
  run_for(3);
  EXPECT_TRUE(autopilot.commands.empty());
  EXPECT_TRUE(autopilot.setpoints.empty()) << "they would cancel it";
}

TEST_F(Link, FallsSilentAtOnceWhenAPilotChangesTheMode) {
  arm();
  run_for(1);
  give(Task::follow);
  run_for(0.1);
  autopilot.heartbeat.custom_mode = 4;
  EXPECT_FALSE(run_for(0.1).overridden);
  autopilot.heartbeat.custom_mode = 5;
  autopilot.commands.clear();
  autopilot.setpoints.clear();
  const runtime::AutopilotState state = run_for(3);
  EXPECT_TRUE(state.overridden);
  EXPECT_EQ(state.mode, "LOITER");
  EXPECT_TRUE(autopilot.commands.empty());
  EXPECT_TRUE(autopilot.setpoints.empty());
}

TEST_F(Link, DoesNotRepeatAChangeOfModeThatWasAccepted) {
  arm();
  run_for(1);
  give(Task::follow);
  run_for(0.1);
  autopilot.send(mavlink_msg_command_ack_encode,
                 mavlink_command_ack_t{MAV_CMD_DO_SET_MODE, MAV_RESULT_ACCEPTED});
  EXPECT_EQ(run_for(5).upset, "the autopilot agrees to change its mode, but does not");
  EXPECT_EQ(autopilot.commands.size(), 1U);
}

TEST_F(Link, LeavesALandingToAFailsafe) {
  arm();
  run_for(1);
  give(Task::land);
  run_for(0.1);
  autopilot.heartbeat.custom_mode = 9;
  EXPECT_FALSE(run_for(0.1).overridden);
  autopilot.heartbeat.system_status = MAV_STATE_CRITICAL;
  EXPECT_TRUE(run_for(0.1).overridden);
  autopilot.commands.clear();
  give(Task::follow);
  run_for(2);
  EXPECT_TRUE(autopilot.commands.empty());
}

TEST_F(Link, NoticesThatItIsNotHeard) {
  EXPECT_TRUE(run_for(1).located);
  autopilot.deaf = true;
  runtime::AutopilotState state = run_for(4);
  EXPECT_FALSE(state.located);
  EXPECT_TRUE(contains(state.problems["autopilot"], "does not answer the node"));
}

TEST_F(Link, NoticesAReboot) {
  run_for(1);
  give(Task::follow);
  autopilot.booted = now - 3;
  autopilot.setpoints.clear();
  EXPECT_EQ(run_for(1).upset, "the autopilot has rebooted");
  EXPECT_TRUE(autopilot.setpoints.empty());
  EXPECT_NEAR(odometry.value().time, now, 0.05);
}

TEST_F(Link, NamesAVehicleOfAnotherKind) {
  autopilot.heartbeat.type = MAV_TYPE_FIXED_WING;
  EXPECT_TRUE(contains(run_for(1).problems["link"], "is no PX4 or ArduPilot multicopter or rover"));
  autopilot.heartbeat.type = MAV_TYPE_GROUND_ROVER;
  EXPECT_TRUE(contains(run_for(1).problems["link"],
                       "is ArduRover, and the scenario's robot is an aircraft"));
  EXPECT_FALSE(odometry);
}

TEST_F(Link, TakesNothingFromASecondSenderWithTheSameId) {
  run_for(1);
  autopilot.source = 2;
  autopilot.position.y = 50;
  EXPECT_TRUE(contains(run_for(0.5).problems["other_system"], "are both system 1"));
  EXPECT_NEAR(odometry.value().position.x, 0, 1e-3);
}

TEST_F(Link, OutlastsRandomBytesAndRandomMessages) {
  std::mt19937 random(7);
  const auto scramble = [&](auto message) {
    auto bytes = std::bit_cast<std::array<std::uint8_t, sizeof message>>(message);
    for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(random());
    return std::bit_cast<decltype(message)>(bytes);
  };
  run_for(1);
  for (int k = 0; k < 300; ++k) {
    give(static_cast<Task>(k % 3));
    Bytes noise(random() % 300);
    for (std::uint8_t& byte : noise) byte = static_cast<std::uint8_t>(random());
    autopilot.send(noise);
    autopilot.send(mavlink_msg_local_position_ned_encode, scramble(autopilot.position));
    autopilot.send(mavlink_msg_gps_global_origin_encode, scramble(autopilot.origin));
    autopilot.send(mavlink_msg_home_position_encode, scramble(autopilot.home));
    autopilot.send(mavlink_msg_timesync_encode, scramble(mavlink_timesync_t{}));
    autopilot.send(mavlink_msg_param_value_encode, scramble(mavlink_param_value_t{}));
    run_for(0.02);
    ASSERT_TRUE(finite(odometry.value().position)) << "round " << k;
  }
  connection->follow(std::nullopt);
  EXPECT_TRUE(run_for(5).located);
}

}  // namespace
}  // namespace tetherplan::mavlink
