#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tetherplan/scenario.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan {

/// What a robot is doing, or why it is not. Later releases may add values.
enum class Activity {
  moving,
  arrived,                 ///< At rest on its goal, or it has been given none.
  waiting,                 ///< For `Status::robots` to pass or to give way.
  giving_way,              ///< To `Status::robots`.
  no_answer,               ///< From `Status::robots`.
  stopped,                 ///< At rest after `Agent::stop`.
  retired,                 ///< By `Agent::retire`.
  no_odometry,             ///< None yet, or the latest is stale.
  off_course,              ///< The vehicle left its path. It replans once the vehicle is still.
  cable_unknown,           ///< It cannot tell how its cable lies, and refuses to move.
  goal_in_obstacle,        ///< Or too close to one, or to another robot's base.
  goal_outside_workspace,  ///< By more than the goal tolerance.
  no_route,                ///< Obstacles close every way.
  cable_too_short,         ///< By `Status::shortfall`.
  goals_too_close,         ///< To the goal of `Status::robots`: both cannot be there at once.
  pinned,                  ///< By the cable or body of `Status::robots`, which are retired.
  no_way_past,             ///< No order of taking turns was found that gets past `Status::robots`.
  braking,                 ///< It is coming to rest in order to hold, and the message says why.
  margin_too_small,        ///< For its odometry or its tracking. `Status::margin` would do.
  goal_hidden,             ///< A taut cable would touch an obstacle on its way there.
  cable_sags,              ///< A taut cable would touch the ground, or its reel is too weak.
};

/// The value's name, such as "giving_way".
std::string_view to_string(Activity activity);

struct Status {
  Activity activity = Activity::arrived;
  std::vector<std::string> robots;  ///< The other robots that the activity is about.
  double shortfall = 0;             ///< Missing cable [m].
  bool impossible = false;          ///< Waiting will not help: a goal has to change.
  std::string message;              ///< All of that in words, such as "waiting for r2".
  double margin = 0;                ///< The `tracking_margin` that the robot needs [m].
};

/// What became of a message. Later releases may add values.
enum class Receipt {
  accepted,
  ignored,         ///< The agent's own, a repeat, or older than one that it has.
  malformed,       ///< Not a message, or damaged.
  other_version,   ///< In a message format that this release does not read.
  other_scenario,  ///< The sender has another site, team, rule or margins.
  repeated_name,   ///< Two running agents have the same name.
  clock_off,       ///< The sender's clock disagrees. Vehicles work on with up to 0.5 s.
};

/// The value's name, such as "other_scenario".
std::string_view to_string(Receipt receipt);

/// Where an agent gets its first position and cable from.
enum class Startup {
  /// The scenario's start, with a straight cable. Only for a robot's first run in a flight.
  at_start,
  /// The first observations, with a straight cable. It keeps its level if the peers remember it
  /// lying so. At the team's first boot, cables lie in the scenario's order. Otherwise it is taken
  /// to have been laid on top.
  cable_straight,
  /// `AgentOptions::saved_state` and what the peers remember, once the vehicle is still. Unless one
  /// of these fits its place, and all that fit agree, the activity is `cable_unknown`.
  recover,
};

struct AgentOptions {
  Rule rule = Rule::layered;
  /// A vehicle follows the setpoints: the default margins apply, room is kept for hanging cables,
  /// and the agent holds still without fresh observations. Under the layered rule it may also lag
  /// or brake at any time. The whole team must agree on this and on `rule`.
  bool vehicle = false;
  Startup startup = Startup::at_start;
  /// From `Agent::save`, for `Startup::recover`. `Startup::cable_straight` takes from it only where
  /// other robots were, in case one is dead.
  std::vector<std::uint8_t> saved_state;
  std::uint64_t seed = 0;  ///< Sets the replanning phase.
};

/// A committed motion: continuous in acceleration, and at rest for ever after its end.
/// It is a copy, so another thread can read it while the agent works.
class Trajectory {
 public:
  State at(double time) const;
  double end_time() const;

 private:
  friend class Agent;
  double start_ = 0;
  double step_ = 1;
  Vec3 origin_;
  std::vector<Vec3> points_;
  std::array<double, 4> braking_{};
};

/// One robot's whole planner. It has no thread, clock, socket or file: the host passes in the
/// time and the messages, and the same inputs give the same outputs. Times are seconds on a
/// clock that the team shares. One thread at a time may use an agent.
class Agent {
 public:
  /// The agent has no goal until `set_goal`.
  /// @throws Error if the scenario is invalid, has no such robot, or `saved_state` is unreadable.
  Agent(const Scenario& scenario, std::string_view robot, const AgentOptions& options = {});
  Agent(Agent&&) noexcept;
  Agent& operator=(Agent&&) noexcept;
  ~Agent();

  /// Replaces the goal, in flight too. If it cannot be reached, `status` says why. The same goal
  /// again changes nothing, and one that moves a little at a time is followed without braking.
  /// @throws Error if the position is not finite.
  void set_goal(const Goal& goal);

  /// Comes to rest, and stays there without giving way. A vehicle under the layered rule brakes at
  /// the next `step`, and any other robot as soon as its peers agree. While it is stopped a pilot
  /// may move the vehicle: the cable state follows `observe`.
  void stop();
  void resume();

  /// Stops waiting for a robot that is dead. It and its cable stay where they were. Telling one
  /// agent is enough: the rest of the team learns of it from that one.
  /// @throws Error if there is no such robot.
  void retire(std::string_view robot);

  /// Reports where the vehicle was at `time`. Give every sample, unfiltered: the agent acts only on
  /// what several agree on. A position that is not finite is dropped, and so is one from more than
  /// 0.5 s after the next `step`.
  void observe(double time, const Vec3& position);

  /// Takes in a message from another agent. Loss, repeats and reordering do no harm.
  Receipt receive(double now, std::span<const std::uint8_t> message);

  /// Does the work that is due, replanning included. Call it at least 20 times a second.
  /// @return A message for every other agent, or nothing. It is valid until the next `step`.
  std::span<const std::uint8_t> step(double now);

  /// What the vehicle should be doing at `time`, which is not before the latest `step`.
  /// It means nothing until `located`.
  State setpoint(double time) const;

  /// Whether the agent knows where its robot and cable are. See `Startup`.
  bool located() const;

  Status status() const;
  Trajectory trajectory() const;

  /// The cable pulled tight at the latest `step`: base, corners, robot.
  std::vector<Vec2> cable() const;

  /// The cable state, for `Startup::recover`. The format has a version. Store it after every
  /// `step`, before that step's trajectory and message go out. Where peers that are still running
  /// lie is included only if the previous step was saved too, since an old save would misplace
  /// them.
  std::vector<std::uint8_t> save() const;

 private:
  friend struct AgentAccess;
  class Impl;
  explicit Agent(std::unique_ptr<Impl> impl);
  std::unique_ptr<Impl> impl_;
};

}  // namespace tetherplan
