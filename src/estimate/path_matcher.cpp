#include "estimate/path_matcher.hpp"

namespace tetherplan {
namespace {

constexpr int chords_per_piece = 12;

}  // namespace

// A path may pass a place twice, and the vehicle has left only what it has surely passed. So it is
// taken to be on the first stretch that is about as near as any.
PathMatcher::Match PathMatcher::nearest(Vec3 position, const Motion& own, double due,
                                        double lead) const {
  const double step = team_[own.rest().robot].limits.step;
  const double first = own.knot(0);
  const double last = std::min(own.rest().start, due + lead);
  if (!team_.reserves_space || last <= first) {
    return {position - own.at(due).position(due), due, due};
  }
  const int chords = static_cast<int>(std::ceil((last - first) / step * chords_per_piece));
  const auto on_chord = [&](int k) {
    const double from = std::lerp(first, last, static_cast<double>(k) / chords);
    const double to = std::lerp(first, last, (k + 1.0) / chords);
    const Vec3 a = own.at(from).position(from);
    const Vec3 way = own.at(to).position(to) - a;
    const double length2 = dot(way, way);
    const double share = length2 > 0 ? std::clamp(dot(position - a, way) / length2, 0.0, 1.0) : 0;
    return Match{position - (a + share * way), std::lerp(from, to, share), due};
  };
  Match found = on_chord(0);
  for (int k = 1; k < chords; ++k) {
    const Match next = on_chord(k);
    if (norm(next.offset) < norm(found.offset)) found.offset = next.offset;
  }
  const auto near = [&](int k) {
    return norm(on_chord(k).offset) <= norm(found.offset) + tolerance_ / 2;
  };
  int k = 0;
  while (!near(k)) ++k;
  while (k + 1 < chords && near(k + 1)) ++k;
  found.progress = k + 1 == chords ? due : std::min(due, on_chord(k).progress);
  return found;
}

double PathMatcher::match(Vec3 position, const Motion& own, double due, double lead) {
  matches_.push(nearest(position, own, due, lead));
  return norm(flat(matches_[0].offset));
}

double PathMatcher::progress() const {
  return matches_.quantile(0.5, 0, matches_.size(), [](const Match& m) { return m.progress; });
}

double PathMatcher::lag() const {
  return matches_.quantile(0.5, 0, matches_.size(),
                           [](const Match& m) { return m.due - m.progress; });
}

}  // namespace tetherplan
