#include "local/kinodynamic_astar.hpp"

#include "geometry/hash.hpp"

namespace tetherplan {
namespace {

constexpr int max_tries = 60;

/// A piece spent counts for less than a piece to go, which makes the search run deep first.
constexpr double spent_weight = 0.3;

/// In pieces, for each piece's length that a control point is off the line or would overshoot.
constexpr double stray_weight = 3;

constexpr int jerks_per_axis = 5;  // The paper's 2 sigma_u + 1.

}  // namespace

KinodynamicAStar::KinodynamicAStar(const Team& team, int robot, CableModel& model)
    : team_(team),
      robot_(robot),
      limits_(team[robot].limits),
      model_(model),
      store_(team.site, 2048) {
  constexpr std::size_t most = std::size_t{max_tries + 1} * (jerks_per_axis * jerks_per_axis + 10);
  nodes_.reserve(most);
  open_.reserve(most);
  closed_.reserve(max_tries + 1);
}

// Of the control point with this index, counted from the first that the old trajectory shares.
double KinodynamicAStar::height(int index) const {
  if (index < 3) return splice_->points[index].z;
  return altitudes_[std::min<std::size_t>(index - 3, altitudes_.size() - 1)];
}

Bounds KinodynamicAStar::window(const Node& node) const {
  const auto& [a, b, c] = node.last;
  const Interval x = limits_.axes[0].window(a.x, b.x, c.x).meet({floor_.min.x, floor_.max.x});
  const Interval y = limits_.axes[1].window(a.y, b.y, c.y).meet({floor_.min.y, floor_.max.y});
  return Bounds{{x.low, y.low}, {x.high, y.high}}.grown(limit_tolerance / 4);
}

// How much further than its leeway the failsafe would end from the line, after this step.
double KinodynamicAStar::coasts_off(Vec2 from, Vec2 point, double along) const {
  const std::optional<Failsafe>& failsafe = team_[robot_].failsafe;
  if (!failsafe || line_->leeway == infinity) return 0;
  const Vec2 end =
      point + failsafe->overshoot(lift(point - from, 0), limits_.step) * (point - from);
  const double nearest = line_->nearest(end, {along, along + 2 * distance(point, end)});
  return distance(end, line_->at(nearest)) - distance(point, line_->at(along)) - line_->leeway;
}

void KinodynamicAStar::offer(int parent, Vec2 point, double along, bool as_before) {
  const Node& from = nodes_[parent];
  const Vec2 b = from.last[1];
  const Vec2 c = from.last[2];
  const double to_go = line_->pieces() - line_->pieces_to(along);
  if (from.depth + 1 + to_go > max_new_points + 1e-9) return;

  const double reach = limits_.reach();
  const double off = distance(point, line_->at(along));
  const Vec2 stop{limits_.axes[0].stop(b.x, c.x, point.x).at,
                  limits_.axes[1].stop(b.y, c.y, point.y).at};
  const double overshoot = std::max(distance(point, stop) - (line_->length() - along) - off,
                                    coasts_off(c, point, along));
  Node node{.last = {b, c, point},
            .parent = parent,
            .depth = from.depth + 1,
            .along = along,
            .stray = from.stray / 2 + stray_weight * off / reach,
            .as_before = as_before};

  const double grain = std::max(std::min(reach, line_->length()), 1e-6) / 8;
  node.cell = mix(node.depth, along == line_->length() ? 1 : 0);
  for (const double x : {point.x, point.y, point.x - c.x, point.y - c.y}) {
    node.cell = mix(node.cell, static_cast<std::int64_t>(std::floor(x / grain + 0.5)));
  }
  const double late = overshoot > limit_tolerance ? 1 + stray_weight * overshoot / reach : 0;
  // The last steps of a gentle stop gain next to nothing, so they must cost nothing.
  const double spent = line_->leeway < infinity ? 0 : spent_weight * node.depth;
  open_.push_back({spent + to_go + node.stray + late, static_cast<int>(nodes_.size())});
  std::push_heap(open_.begin(), open_.end());
  nodes_.push_back(node);
}

// The furthest of these places to which a step keeps the failsafe in its leeway, or else the first.
double KinodynamicAStar::within_leeway(Vec2 from, Interval places) const {
  constexpr int halvings = 8;
  const auto keeps = [&](double along) { return coasts_off(from, line_->at(along), along) <= 0; };
  if (keeps(places.high)) return places.high;
  for (int k = 0; k < halvings; ++k) {
    const double middle = (places.low + places.high) / 2;
    (keeps(middle) ? places.low : places.high) = middle;
  }
  return places.low;
}

void KinodynamicAStar::expand(int index) {
  const Node node = nodes_[index];
  const Bounds box = window(node);
  if (box.min.x > box.max.x || box.min.y > box.max.y) return;
  const Interval ahead{node.along, std::min(line_->length(), node.along + 1.5 * limits_.reach())};
  const auto offer_point = [&](Vec2 point, bool as_before) {
    offer(index, point, line_->nearest(point, ahead), as_before);
  };
  if (node.as_before && node.depth < std::ssize(splice_->old)) {
    offer_point(flat(splice_->old[node.depth]), true);
  }

  Interval on = line_->within(box, ahead);
  if (on.low > on.high) {
    for (const double share : {0.0, 0.35, 0.7}) {
      offer_point(box.clamp(line_->at(std::lerp(ahead.low, ahead.high, share))), false);
    }
    return;
  }
  const double stride = line_->stride_from(node.along, node.steps.lengths.front());
  on.high = within_leeway(node.last[2], {on.low, on.clamp(node.along + stride)});
  const double left = line_->length() - node.along;
  std::array places{on.high,
                    on.low,
                    (on.low + on.high) / 2,
                    line_->next_vertex(node.along),
                    node.along + 0.8 * left,
                    node.along + 0.65 * left,
                    node.along + 0.5 * left};
  for (double& along : places) along = on.clamp(along);
  for (auto place = places.begin(); place != places.end(); ++place) {
    if (std::find(places.begin(), place, *place) != place) continue;
    offer(index, floor_.clamp(box.clamp(line_->at(*place))), *place);
  }
}

void KinodynamicAStar::fan_out(int index) {
  if (nodes_[index].fanned) return;
  nodes_[index].fanned = true;
  const Bounds box = window(nodes_[index]);
  const double along = nodes_[index].along;
  const Interval ahead{along, std::min(line_->length(), along + 1.5 * limits_.reach())};
  for (int i = 0; i < jerks_per_axis; ++i) {
    for (int j = 0; j < jerks_per_axis; ++j) {
      const Vec2 point{std::lerp(box.min.x, box.max.x, i / (jerks_per_axis - 1.0)),
                       std::lerp(box.min.y, box.max.y, j / (jerks_per_axis - 1.0))};
      offer(index, floor_.clamp(point), line_->nearest(point, ahead));
    }
  }
}

bool KinodynamicAStar::clear_of_bodies(const Piece& piece) const {
  return std::ranges::all_of(
      splice_->traffic, [&](const Motion* other) { return model_.clear_of_robot(piece, *other); });
}

std::optional<CableModel::Topology> KinodynamicAStar::fly(CableModel::Topology topology,
                                                          const Piece& piece) {
  if (!model_.clear_of_site(piece) || !clear_of_bodies(piece) || !model_.within_reach(piece)) {
    return std::nullopt;
  }
  return model_.extend_trajectory(topology, piece);
}

Piece KinodynamicAStar::piece_at(int depth, const Cubic& curve, Cable cable,
                                 const RecentSteps& steps) {
  return Piece::moving(team_, robot_, time_of(depth), time_of(depth + 1), curve, store_, cable,
                       steps.longest() / limits_.step);
}

KinodynamicAStar::PieceCheck KinodynamicAStar::try_node(Node& node) {
  ++tried_;
  const Node& from = nodes_[node.parent];
  const int k = from.depth;
  const Cubic curve =
      Cubic::of_spline(lift(from.last[0], height(k)), lift(node.last[0], height(k + 1)),
                       lift(node.last[1], height(k + 2)), lift(node.last[2], height(k + 3)));
  node.steps = from.steps.then(node.last[2] - node.last[1]);
  Piece piece = piece_at(k, curve, from.cable, node.steps);
  if (!model_.clear_of_site(piece) || !clear_of_bodies(piece)) return PieceCheck::meets_body;
  if (!model_.within_reach(piece)) return PieceCheck::forbidden;

  // The level that the line has ahead, as soon as the rule allows it.
  const std::array levels{line_->level(node.along), line_->level(from.along), from.level};
  for (auto level = levels.begin(); level != levels.end(); ++level) {
    if (std::find(levels.begin(), level, *level) != level) continue;
    if (const auto topology =
            model_.extend_trajectory(from.topology, piece.layered(from.level, *level))) {
      node.topology = *topology;
      node.level = *level;
      node.cable = piece.cables.back();
      return PieceCheck::fine;
    }
  }
  return PieceCheck::forbidden;
}

// Ends the trajectory by repeating the node's control point until the climb is over too.
bool KinodynamicAStar::finish(int index, SplineDraft& draft) {
  const auto [a, b, c] = nodes_[index].last;
  if (distance(c, line_->end().at) > limit_tolerance || !limits_.axes[0].can_stop(a.x, b.x, c.x) ||
      !limits_.axes[1].can_stop(a.y, b.y, c.y)) {
    return false;
  }
  const int moving = nodes_[index].depth;
  while (nodes_[index].depth < std::max(moving, climbing_) + 2) {
    const Node& from = nodes_[index];
    Node next{.last = {from.last[1], from.last[2], c},
              .parent = index,
              .depth = from.depth + 1,
              .along = line_->length()};
    if (try_node(next) != PieceCheck::fine) return false;
    index = static_cast<int>(nodes_.size());
    nodes_.push_back(next);
  }
  const Node& end = nodes_[index];
  if (end.level != line_->end().level || (name_ && store_.name(end.cable) != *name_)) return false;
  Piece rest = Piece::resting(team_, robot_, time_of(end.depth), infinity, height(end.depth + 2),
                              store_, end.cable);
  if (!clear_of_bodies(rest) ||
      !model_.extend_trajectory(end.topology, rest.layered(end.level, end.level))) {
    return false;
  }

  draft.moving = moving;
  draft.points.assign(splice_->points.begin(), splice_->points.end());
  draft.points.resize(end.depth + 3);
  draft.levels.resize(end.depth);
  for (const Node* node = &end; node->parent >= 0; node = &nodes_[node->parent]) {
    draft.points[node->depth + 2] = lift(node->last[2], height(node->depth + 2));
    draft.levels[node->depth - 1] = node->level;
  }
  return true;
}

bool KinodynamicAStar::follow(const Splice& splice, const ReferencePath& line,
                              std::span<const double> altitudes, int climbing,
                              std::optional<std::uint64_t> name, SplineDraft& draft) {
  splice_ = &splice;
  line_ = &line;
  altitudes_ = altitudes;
  climbing_ = climbing;
  name_ = name;
  progress_ = 0;
  floor_ = team_.floor();
  for (const Vec3 point : splice.points) floor_.add(flat(point));
  store_.shrink(0);
  open_.clear();
  closed_.clear();
  nodes_.assign(1,
                {.last = {flat(splice.points[0]), flat(splice.points[1]), flat(splice.points[2])},
                 .as_before = true,
                 .steps = splice.steps,
                 .cable = store_.read(splice.cable),
                 .level = splice.level,
                 .topology = model_.begin_trajectories(splice.traffic, *splice.own, time_of(0))});
  if (finish(0, draft)) return true;
  expand(0);

  const std::uint64_t last_try = tried_ + max_tries;
  while (!open_.empty() && tried_ < last_try) {
    std::pop_heap(open_.begin(), open_.end());
    const int index = open_.back().node;
    open_.pop_back();
    if (std::ranges::find(closed_, nodes_[index].cell) != closed_.end()) continue;
    const PieceCheck verdict = try_node(nodes_[index]);
    if (verdict == PieceCheck::meets_body) fan_out(nodes_[index].parent);
    if (verdict != PieceCheck::fine) continue;
    closed_.push_back(nodes_[index].cell);
    progress_ = std::max(progress_, nodes_[nodes_[index].parent].along);
    if (finish(index, draft)) return true;
    if (nodes_[index].depth < max_new_points) expand(index);
  }
  return false;
}

bool KinodynamicAStar::verify(const Splice& splice, const SplineDraft& draft,
                              std::optional<std::uint64_t> name) {
  splice_ = &splice;
  const std::vector<Vec3>& q = draft.points;
  const int pieces = static_cast<int>(draft.levels.size());
  if (q[pieces] != q[pieces + 1] || q[pieces] != q[pieces + 2]) return false;
  for (int axis = 0; axis < 3; ++axis) {
    Interval room{along(team_.workspace.min, axis), along(team_.workspace.max, axis)};
    for (const Vec3 point : splice.points) {
      room = {std::min(room.low, along(point, axis)), std::max(room.high, along(point, axis))};
    }
    for (int k = 0; k < pieces; ++k) {
      const Interval allowed = room.meet(limits_.axes[axis].window(
          along(q[k], axis), along(q[k + 1], axis), along(q[k + 2], axis)));
      const double x = along(q[k + 3], axis);
      if (!(x >= allowed.low - 100 * limit_tolerance &&
            x <= allowed.high + 100 * limit_tolerance)) {
        return false;
      }
    }
  }

  store_.shrink(0);
  Cable cable = store_.read(splice.cable);
  double level = splice.level;
  RecentSteps steps = splice.steps;
  std::optional topology = model_.begin_trajectories(splice.traffic, *splice.own, time_of(0));
  for (int k = 0; k < pieces; ++k) {
    const Cubic curve = Cubic::of_spline(q[k], q[k + 1], q[k + 2], q[k + 3]);
    steps = steps.then(flat(q[k + 3] - q[k + 2]));
    Piece piece = piece_at(k, curve, cable, steps);
    topology = fly(*topology, piece.layered(level, draft.levels[k]));
    if (!topology) return false;
    cable = piece.cables.back();
    level = piece.level;
  }
  Piece rest = Piece::resting(team_, robot_, time_of(pieces), infinity, q.back().z, store_, cable);
  return (!name || store_.name(cable) == *name) && fly(*topology, rest.layered(level, level));
}

}  // namespace tetherplan
