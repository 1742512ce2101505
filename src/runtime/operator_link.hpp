#pragma once

#include <optional>
#include <string>
#include <vector>

#include "runtime/command.hpp"
#include "runtime/fix.hpp"
#include "runtime/report.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::runtime {

/// A node's way to those who command and watch it. No call may block.
class OperatorLink {
 public:
  virtual ~OperatorLink() = default;

  /// What has arrived since the last call, in the order in which it was sent.
  virtual std::vector<Command> take_commands() = 0;

  /// The node has stopped its robot by itself, so no `resume` that is on its way may end that.
  virtual void note_stop() {}

  /// The names of robots that are said to be dead.
  virtual std::vector<std::string> take_retirements() = 0;

  /// Called when the report changes, and a few times a second besides.
  virtual void publish(double now, const Report& report) = 0;

  /// Called at every tick, for a link that shows the robot to draw as often as it likes.
  virtual void draw(double now, const Agent& agent, Vec3 vehicle,
                    const std::optional<Vec3>& goal) = 0;

  /// Stands in for the odometry that a real vehicle would let the operator see.
  virtual void show_fake_vehicle(const Fix& fix) = 0;
};

}  // namespace tetherplan::runtime
