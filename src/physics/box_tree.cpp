#include "physics/box_tree.hpp"

namespace tetherplan::physics {

void BoxTree::build(const std::vector<Bounds>& boxes) {
  nodes_.clear();
  leaves_.clear();
  for (std::size_t k = 0; k < boxes.size(); ++k) leaves_.push_back({.box = boxes[k], .item = k});
  if (!leaves_.empty()) add_subtree(leaves_.begin(), leaves_.end());
}

void BoxTree::add_subtree(std::vector<Node>::iterator first, std::vector<Node>::iterator last) {
  const auto count = last - first;
  if (count == 1) {
    nodes_.push_back(*first);
    return;
  }
  Bounds all;
  for (auto leaf = first; leaf != last; ++leaf) all.add(leaf->box.min).add(leaf->box.max);
  nodes_.push_back({.box = all, .size = static_cast<std::size_t>(2 * count - 1)});

  const bool wide = all.max.x - all.min.x > all.max.y - all.min.y;
  const auto middle = first + count / 2;
  std::nth_element(first, middle, last, [axis = wide ? &Vec2::x : &Vec2::y](auto& a, auto& b) {
    return a.box.min.*axis + a.box.max.*axis < b.box.min.*axis + b.box.max.*axis;
  });
  add_subtree(first, middle);
  add_subtree(middle, last);
}

}  // namespace tetherplan::physics
