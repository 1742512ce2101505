#pragma once

#include <deque>
#include <mutex>
#include <optional>

#include "route/roadmap.hpp"
#include "world/world.hpp"

namespace tetherplan {

/// A world with its roadmaps. Agents and threads can share it.
class MappedWorld : public World {
 public:
  using World::World;

  /// Built on first use, and shared by robots of one size.
  const Roadmap& roadmap(int robot) const;

 private:
  struct LazyRoadmap {
    std::once_flag once;
    std::optional<Roadmap> roadmap;
  };
  mutable std::deque<LazyRoadmap> roadmaps_ = std::deque<LazyRoadmap>(team.members.size());
};

}  // namespace tetherplan
