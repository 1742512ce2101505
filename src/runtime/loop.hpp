#pragma once

#include <functional>
#include <span>

#include "runtime/clock.hpp"
#include "runtime/node.hpp"
#include "runtime/settings.hpp"

namespace tetherplan::runtime {

/// Ticks the nodes until `over` says so, and then shuts them down and ticks until all are at rest.
void run_until(const std::function<bool()>& over, std::span<Node* const> nodes, Clock& clock,
               const Settings& settings);

}  // namespace tetherplan::runtime
