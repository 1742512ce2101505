#pragma once

#include <memory>

#include "cable/cable_model.hpp"
#include "world/world.hpp"

namespace tetherplan {

/// The model that the world's rule asks for. The world must outlive it.
std::unique_ptr<CableModel> make_cable_model(const World& world, int robot);

/// The same for cables of either kind.
std::unique_ptr<CableRule> make_cable_rule(const World& world, int robot);

}  // namespace tetherplan
