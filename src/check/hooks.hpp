#pragma once

#include <array>
#include <map>
#include <optional>
#include <vector>

#include "check/diagram.hpp"

namespace tetherplan::checker {

/// Cables that would have to pass through each other to be as tight as their strings.
struct Hook {
  std::vector<int> robots;  ///< Two or three, ascending.
  double depth = 0;         ///< How far through [m]. Infinite if they are twisted together.
};

/// Follows a diagram and finds its hooks.
class HookFinder {
 public:
  /// `diagram` must outlive the finder.
  HookFinder(const Diagram& diagram, const Lattice& lattice)
      : diagram_(&diagram), lattice_(lattice) {}

  /// The hooks now. A hook of three shows in how the diagram changes, so call this after every
  /// small step of the team.
  const std::vector<Hook>& update();

 private:
  /// The meetings of three cables, each over the next, round a triangle with no peg inside.
  using Weave = std::array<Meeting, 3>;

  void list_suspects();
  double depth_of_pair(const Meeting& meeting, const Linking& linking) const;
  std::optional<Hook> test(const Weave& weave, std::optional<bool>& laid_as) const;

  const Diagram* diagram_;
  Lattice lattice_;
  std::size_t revision_ = 0;
  std::vector<std::pair<Meeting, Linking>> pairs_;
  std::map<Weave, std::optional<bool>> weaves_;  // With the handedness that each was laid with.
  std::vector<Hook> hooks_;
};

}  // namespace tetherplan::checker
