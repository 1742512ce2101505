#include "cable/factory/make_cable_model.hpp"

#include "cable/paper/word_rule.hpp"
#include "cable/slack/reserved_rule.hpp"
#include "cable/taut/taut_rule.hpp"

namespace tetherplan {

std::unique_ptr<CableModel> make_cable_model(const World& world, int robot) {
  if (world.rule == Rule::paper) return std::make_unique<WordRule>(world.team, robot);
  if (world.team.reserves_space) return std::make_unique<ReservedRule>(world.team, robot);
  return std::make_unique<LayeredRule>(world.team, robot);
}

std::unique_ptr<CableRule> make_cable_rule(const World& world, int robot) {
  if (world.tether_model == TetherModel::taut) return std::make_unique<TautRule>(world.team, robot);
  return make_cable_model(world, robot);
}

}  // namespace tetherplan
