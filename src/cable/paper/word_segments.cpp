#include "cable/paper/word_segments.hpp"

namespace tetherplan {
namespace {

using Kind = Letter::Kind;

constexpr std::size_t usual_bends = 8;
constexpr std::size_t usual_crossings = 256;

/// The planning robot is taken to be this far from where it is, so that it is never exactly on
/// another's line, as it would be in a symmetric formation [m].
constexpr Vec2 nudge{7.548776662e-8, 5.698402910e-8};

/// Just inside the middle of the longest edge, and so on the obstacle's side of any tight cable.
Vec2 point_inside(std::span<const Vec2> ring) {
  Vec2 start = ring.back();
  Vec2 longest;
  Vec2 a = ring.back();
  for (const Vec2 b : ring) {
    if (squared(b - a) > squared(longest)) {
      start = a;
      longest = b - a;
    }
    a = b;
  }
  return start + 0.5 * longest + 10 * Site::jitter * left_of(unit(longest));
}

/// Towards the nearest side of the box, and a little askew.
Vec2 outwards(Vec2 p, const Bounds& box) {
  const std::array gaps{box.max.y - p.y, p.x - box.min.x, p.y - box.min.y, box.max.x - p.x};
  Vec2 direction = VirtualSegments::oblique;
  for (auto turns = std::min_element(gaps.begin(), gaps.end()) - gaps.begin(); turns > 0; --turns) {
    direction = left_of(direction);
  }
  return direction;
}

/// Whether ab passes to the right of p. A closed curve holds p if that is so an odd number of
/// times.
bool passes_right(Vec2 p, Vec2 a, Vec2 b) {
  return (a.y > p.y) != (b.y > p.y) && (orient(a, b, p) > 0) == (b.y > a.y);
}

bool passes_right(Vec2 p, std::span<const Bend> line) {
  bool odd = false;
  for (std::size_t k = 1; k < line.size(); ++k) odd ^= passes_right(p, line[k - 1].at, line[k].at);
  return odd;
}

bool moved(int robot, const Snapshot& before, const Snapshot& after) {
  const std::span<const Bend> was = before.cable(robot);
  const std::span<const Bend> is = after.cable(robot);
  return !was.empty() && (was.size() != is.size() || was.back().at != is.back().at);
}

}  // namespace

Snapshot::Snapshot(int robots) : places_(robots) {
  robots_.reserve(robots);
  bends_.reserve(usual_bends * robots);
}

void Snapshot::clear() {
  for (const int robot : robots_) places_[robot] = {};
  robots_.clear();
  bends_.clear();
}

void Snapshot::add(int robot, std::span<const Bend> cable) {
  const Vec2 last = cable.back().at - cable[cable.size() - 2].at;
  robots_.push_back(robot);
  places_[robot] = {bends_.size(), cable.size(),
                    squared(last) > 0 ? unit(last) : unit(VirtualSegments::oblique + Vec2{1, 0})};
  bends_.insert(bends_.end(), cable.begin(), cable.end());
}

VirtualSegments::VirtualSegments(const Site& site, const Bounds& floor, std::span<const Vec2> bases,
                                 Vec2 direction)
    : direction_(direction), bounds_(floor) {
  for (const Vec2 base : bases) bounds_.add(base);
  bounds_ = bounds_.grown(10 * Site::jitter);
  far_ = 1000 * distance(bounds_.min, bounds_.max);
  for (const Vec2 base : bases) behind_.push_back(ray(base, outwards(base, bounds_)));
  for (const auto& ring : site.rings()) {
    anchors_.push_back(point_inside(ring));
    lines_.push_back({dot(left_of(direction), anchors_.back()), static_cast<int>(lines_.size())});
  }
  std::stable_sort(lines_.begin(), lines_.end(),
                   [](const Line& a, const Line& b) { return a.offset < b.offset; });
  found_.reserve(usual_crossings);
}

VirtualSegments::Ray VirtualSegments::ray(Vec2 from, Vec2 direction) const {
  const Vec2 to = from + far_ * direction;
  double enter = 0;
  double leave = 1;
  if (!clip(from, to, bounds_, enter, leave)) leave = 0;
  return {Bend{from}, Bend{lerp(from, to, leave)}};
}

std::span<const Bend> VirtualSegments::shape(Letter letter, const Snapshot& now, Ray& room) const {
  if (!letter.of_robot()) {
    return room = ray(anchors_[letter.owner],
                      letter.kind == Kind::obstacle_0 ? direction_ : -direction_);
  }
  if (letter.kind == Kind::behind) return behind_[letter.owner];
  const std::span<const Bend> cable = now.cable(letter.owner);
  if (letter.kind == Kind::cable || cable.empty()) return cable;
  return room = ray(cable.back().at, now.heading(letter.owner));
}

bool VirtualSegments::meet(Letter a, Letter b, const Snapshot& now) const {
  if (a.of_robot() == b.of_robot() && (!a.of_robot() || a.owner == b.owner)) return false;
  Ray first;
  Ray second;
  return cables_cross(shape(a, now, first), shape(b, now, second));
}

void VirtualSegments::reduce(Word& word, const Snapshot& now, std::size_t reduced) const {
  tetherplan::reduce(
      word, [&](Letter a, Letter b) { return meet(a, b, now); }, reduced);
}

/// The segment's two positions and the moves of its ends enclose what it swept.
bool VirtualSegments::sweeps(Letter letter, Vec2 p, const Snapshot& before,
                             const Snapshot& after) const {
  const int robot = letter.owner;
  const Vec2 was = before.cable(robot).back().at;
  const Vec2 is = after.cable(robot).back().at;
  if (letter.kind == Kind::cable) {
    return (passes_right(p, before.cable(robot)) != passes_right(p, after.cable(robot))) !=
           passes_right(p, was, is);
  }
  return passes_right(p, std::array{Bend{was}, Bend{is}, Bend{is + far_ * after.heading(robot)},
                                    Bend{was + far_ * before.heading(robot)}, Bend{was}});
}

void VirtualSegments::cross_obstacles(Vec2 from, Vec2 to) {
  const double begin = dot(left_of(direction_), from);
  const double end = dot(left_of(direction_), to);
  auto line = std::partition_point(lines_.begin(), lines_.end(),
                                   [&](const Line& l) { return l.offset < std::min(begin, end); });
  for (; line != lines_.end() && line->offset < std::max(begin, end); ++line) {
    const double share = (line->offset - begin) / (end - begin);
    const bool ahead = dot(lerp(from, to, share) - anchors_[line->obstacle], direction_) > 0;
    found_.push_back({share, {line->obstacle, ahead ? Kind::obstacle_0 : Kind::obstacle_1}});
  }
}

void VirtualSegments::cross_still(Letter letter, Vec2 from, Vec2 to,
                                  std::span<const Bend> segment) {
  for (std::size_t k = 1; k < segment.size(); ++k) {
    const Vec2 a = segment[k - 1].at;
    const Vec2 b = segment[k].at;
    if (!segments_cross(from, to, a, b)) continue;
    const double begin = orient(a, b, from);
    found_.push_back({begin / (begin - orient(a, b, to)), letter});
  }
}

/// Whether the two cross is found exactly, by letting the segment move first and the robot
/// second. When they cross is estimated from how far apart they are at either end.
void VirtualSegments::cross_moving(Letter letter, Vec2 from, Vec2 to, const Snapshot& before,
                                   const Snapshot& after) {
  const int robot = letter.owner;
  const Vec2 tip = after.cable(robot).back().at;
  const Ray extension{Bend{tip}, Bend{tip + far_ * after.heading(robot)}};
  const std::span<const Bend> segment = letter.kind == Kind::cable ? after.cable(robot) : extension;
  bool odd = sweeps(letter, from, before, after);
  for (std::size_t k = 1; k < segment.size(); ++k) {
    odd ^= segments_cross(from, to, segment[k - 1].at, segment[k].at);
  }
  if (!odd) return;
  Ray room;
  const double begin = std::sqrt(squared_to_cable(from, from, shape(letter, before, room), far_));
  const double end = std::sqrt(squared_to_cable(to, to, segment, far_));
  found_.push_back({begin > 0 ? begin / (begin + end) : 0, letter});
}

bool VirtualSegments::cross(Vec2 from, Vec2 to, const Snapshot& before, const Snapshot& after,
                            Word& word) {
  from = from + nudge;
  to = to + nudge;
  found_.clear();
  cross_obstacles(from, to);
  for (const int robot : after.robots()) {
    cross_still({robot, Kind::behind}, from, to, behind_[robot]);
    if (moved(robot, before, after)) {
      cross_moving({robot, Kind::extension}, from, to, before, after);
      cross_moving({robot, Kind::cable}, from, to, before, after);
    } else {
      const Vec2 tip = after.cable(robot).back().at;
      cross_still({robot, Kind::extension}, from, to,
                  Ray{Bend{tip}, Bend{tip + far_ * after.heading(robot)}});
      cross_still({robot, Kind::cable}, from, to, after.cable(robot));
    }
  }
  std::sort(found_.begin(), found_.end(), [](const Crossing& a, const Crossing& b) {
    return a.share != b.share ? a.share < b.share : a.letter < b.letter;
  });
  for (const Crossing& crossing : found_) word.push_back(crossing.letter);
  return !found_.empty();
}

bool VirtualSegments::sweep_base(Vec2 base, const Snapshot& before, const Snapshot& after,
                                 Word& word) const {
  const std::size_t size = word.size();
  for (const int robot : after.robots()) {
    if (!moved(robot, before, after)) continue;
    for (const Letter letter : {Letter{robot, Kind::extension}, Letter{robot, Kind::cable}}) {
      if (sweeps(letter, base + nudge, before, after)) word.insert(word.begin(), letter);
    }
  }
  return word.size() > size;
}

}  // namespace tetherplan
