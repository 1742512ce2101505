#include "check/plait.hpp"

namespace tetherplan::checker {

Plait::Plait(std::span<const Dot> strands) : place_(strands.size()) {
  for (const Dot at : strands) {
    row_.push_back({at, static_cast<int>(row_.size()), Fingerprint::letter(row_.size())});
  }
  std::sort(row_.begin(), row_.end(), before);
  for (std::size_t k = 0; k < row_.size(); ++k) place_[row_[k].name] = static_cast<int>(k);
}

bool Plait::before(const Strand& a, const Strand& b) {
  return a.at.x != b.at.x ? a.at.x < b.at.x : a.name < b.name;
}

void Plait::move(int strand, Dot to) {
  const Dot from = row_[place_[strand]].at;
  row_[place_[strand]].at = to;
  const bool rightwards = from.x < to.x;
  const int last = rightwards ? static_cast<int>(row_.size()) - 1 : 0;
  while (place_[strand] != last) {
    Strand& left = row_[place_[strand] - (rightwards ? 0 : 1)];
    Strand& right = row_[place_[strand] + (rightwards ? 1 : 0)];
    if (before(left, right)) break;
    if (passes_above(from, to, rightwards ? right.at : left.at) == rightwards) {
      right.word = left.word * right.word * left.word.inverse();
    } else {
      left.word = right.word.inverse() * left.word * right.word;
    }
    std::swap(place_[left.name], place_[right.name]);
    std::swap(left, right);
  }
}

std::vector<int> Plait::plaited() const {
  std::vector<int> names;
  for (int name = 0; name < static_cast<int>(place_.size()); ++name) {
    if (row_[place_[name]].word != Fingerprint::letter(name)) names.push_back(name);
  }
  return names;
}

}  // namespace tetherplan::checker
