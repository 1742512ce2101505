#include "runtime/loop.hpp"

#include <algorithm>

namespace tetherplan::runtime {

void run_until(const std::function<bool()>& over, std::span<Node* const> nodes, Clock& clock,
               const Settings& settings) {
  bool ending = false;
  while (!std::ranges::all_of(nodes, &Node::finished)) {
    const double due = clock.now() + settings.tick_period;
    ending = ending || over();
    for (Node* node : nodes) {
      if (ending) node->shut_down();
      node->tick();
    }
    clock.sleep_until(due);
  }
}

}  // namespace tetherplan::runtime
