#pragma once

#include "local/local_query.hpp"

namespace tetherplan {

/// Writes a plan that takes a resting robot straight down to `altitude`, or as near as one plan
/// gets. Only the other robots can be in the way of that.
LocalResult plan_descent(const Team& team, CableRule& rule, const LocalQuery& query,
                         double altitude, MotionPlan& plan);

}  // namespace tetherplan
