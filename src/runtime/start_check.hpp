#pragma once

#include <string>

#include "runtime/fix.hpp"
#include "runtime/options.hpp"
#include "runtime/problems.hpp"
#include "runtime/reporter.hpp"

namespace tetherplan::runtime {

/// At first boot a vehicle is most likely at its start. Odometry that says otherwise may be in the
/// vehicle's own frame, whatever name it gives that.
class StartCheck {
 public:
  StartCheck(const Robot& robot, const NodeOptions& options, Print print);

  /// Whether the agent may place the robot by this fix. A mission's may not if it is far from the
  /// start, since its peers would then keep clear of the wrong place. Any other gets a warning.
  bool admits(const Fix& fix, Problems& problems);

 private:
  std::string name_;
  Vec3 start_;
  double furthest_;  ///< [m]
  bool strict_;
  Print print_;
  bool warned_ = false;
};

}  // namespace tetherplan::runtime
