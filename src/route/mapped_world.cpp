#include "route/mapped_world.hpp"

namespace tetherplan {

const Roadmap& MappedWorld::roadmap(int robot) const {
  int first = 0;
  while (team[first].radius != team[robot].radius || team[first].berth() != team[robot].berth()) {
    ++first;
  }
  LazyRoadmap& lazy = roadmaps_[first];
  std::call_once(lazy.once, [&] { lazy.roadmap.emplace(team, first); });
  return *lazy.roadmap;  // NOLINT(bugprone-unchecked-optional-access): set just above
}

}  // namespace tetherplan
