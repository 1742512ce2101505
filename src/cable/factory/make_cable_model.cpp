#include "cable/factory/make_cable_model.hpp"

#include "cable/paper/word_rule.hpp"
#include "cable/slack/reserved_rule.hpp"

namespace tetherplan {

std::unique_ptr<CableModel> make_cable_model(const World& world, int robot) {
  if (world.rule == Rule::paper) return std::make_unique<WordRule>(world.team, robot);
  if (world.team.reserves_space) return std::make_unique<ReservedRule>(world.team, robot);
  return std::make_unique<LayeredRule>(world.team, robot);
}

}  // namespace tetherplan
