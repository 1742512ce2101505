#pragma once

#include <cstddef>
#include <vector>

#include "geometry/segment.hpp"

namespace tetherplan::physics {

/// A hierarchy of bounding boxes. Unlike a grid, it does not care how large they are.
class BoxTree {
 public:
  void build(const std::vector<Bounds>& boxes);

  /// Calls `visit` with the index of each box that meets `box`.
  template <class Visit>
  void query(const Bounds& box, Visit&& visit) const {
    for (std::size_t k = 0; k < nodes_.size();) {
      const Node& node = nodes_[k];
      const bool meets = node.box.meets(box);
      if (meets && node.size == 1) visit(node.item);
      k += meets ? 1 : node.size;
    }
  }

 private:
  /// Stored depth first, so that a subtree is the `size` nodes from its root on.
  struct Node {
    Bounds box;
    std::size_t size = 1;
    std::size_t item = 0;
  };

  void add_subtree(std::vector<Node>::iterator first, std::vector<Node>::iterator last);

  std::vector<Node> nodes_;
  std::vector<Node> leaves_;
};

}  // namespace tetherplan::physics
