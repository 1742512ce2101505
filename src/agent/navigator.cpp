#include "agent/navigator.hpp"

#include "agent/air_navigator.hpp"
#include "agent/ground_navigator.hpp"

namespace tetherplan {

std::unique_ptr<Navigator> Navigator::make(const Parts& parts, CableRule& rule) {
  if (CableModel* model = rule.on_the_ground()) {
    return std::make_unique<GroundNavigator>(parts, *model);
  }
  return std::make_unique<AirNavigator>(parts, rule);
}

}  // namespace tetherplan
