#include "cable/level.hpp"

#include "world/robot_set.hpp"

namespace tetherplan {

double pick_level(Interval levels, double preferred, int robot) {
  if (levels.holds(preferred)) return preferred;
  const double own = (robot + 1.0) / (max_robots + 1);
  const double whole = preferred <= levels.low ? std::floor(levels.low) + 1 + own / 2
                                               : std::ceil(levels.high) - 2 + own / 2;
  if (levels.holds(whole)) return whole;
  return levels.low + (levels.high - levels.low) * (0.4 + 0.2 * own);
}

}  // namespace tetherplan
