#include "runtime/start_check.hpp"

#include <fmt/format.h>

#include <utility>

#include "geometry/vec.hpp"
#include "io/text.hpp"

namespace tetherplan::runtime {

StartCheck::StartCheck(const Robot& robot, const NodeOptions& options, Print print)
    : name_(robot.name),
      start_(robot.start),
      furthest_(options.settings.furthest_from_start),
      strict_(options.mission),
      print_(std::move(print)) {}

bool StartCheck::admits(const Fix& fix, Problems& problems) {
  const Vec3 place = fix.state.position;
  const double away = distance(flat(place), flat(start_));
  if (away <= furthest_) return true;
  const std::string doubt = fmt::format(
      "odometry puts the vehicle at ({:.1f}, {:.1f}), {:.1f} m from its start at ({:.1f}, {:.1f}). "
      "Is it in the scenario's frame, and not the vehicle's own?",
      place.x, place.y, away, start_.x, start_.y);
  if (strict_) {
    problems.raise(fix.time, "start", doubt + " A mission begins only at the start");
  } else if (!std::exchange(warned_, true)) {
    print_(printable(name_) + ": warning: " + doubt);
  }
  return !strict_;
}

}  // namespace tetherplan::runtime
