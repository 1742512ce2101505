#include "cable/paper/word_rule.hpp"

#include <functional>
#include <utility>

namespace tetherplan {
namespace {

constexpr std::size_t usual_letters = 256;
constexpr std::size_t usual_bends = 64;

/// Peers are predicted this many slices ahead at most, and taken to stand still from there.
constexpr int max_slices = 24 * Piece::slices;

std::vector<Vec2> bases_of(const Team& team) {
  std::vector<Vec2> bases;
  bases.reserve(team.members.size());
  for (const RobotModel& member : team.members) bases.push_back(member.base);
  return bases;
}

double last_move(Traffic traffic) {
  double time = -infinity;
  for (const Motion* motion : traffic) time = std::max(time, motion->rest().start);
  return time;
}

Vec2 position(const Motion& motion, double time) { return flat(motion.at(time).position(time)); }

}  // namespace

WordRule::Moment::Moment(int robots) : peers(robots) { word.reserve(usual_letters); }

WordRule::WordRule(const Team& team, int robot)
    : SlackCable(team, robot),
      slice_(team[robot].limits.step / Piece::slices),
      segments_(team.site, team.floor(), bases_of(team)),
      present_(team.size()),
      parked_(team.size()),
      scene_(team.size()),
      launched_(team.size()),
      next_peers_(team.size()),
      store_(team.site) {
  committed_.reserve(team.size());
  expected_.reserve(team.size());
  forecasts_.reserve(max_slices + 1);
  for (int k = 0; k <= max_slices; ++k) forecasts_.emplace_back(team.size());
  polyline_.reserve(usual_bends);
  word_.reserve(usual_letters);
  earlier_word_.reserve(usual_letters);
}

void WordRule::take_snapshot(Traffic peers, double time, Snapshot& snapshot) {
  snapshot.clear();
  for (const Motion* motion : peers) {
    const Piece& piece = motion->at(time);
    piece.write_cable(time, polyline_);
    snapshot.add(piece.robot, polyline_);
  }
}

/// The word of a cable that lies on top of those of `under` where it crosses them. Any other
/// robot that it crosses came after this one had passed its extension line, so the way out from
/// under that cable is round that robot.
void WordRule::trace(std::span<const Bend> cable, const Snapshot& peers, RobotSet under,
                     Word& word) {
  word.clear();
  for (std::size_t k = 1; k < cable.size(); ++k) {
    segments_.cross(cable[k - 1].at, cable[k].at, peers, peers, word);
  }
  segments_.reduce(word, peers);
  for (Letter& letter : word) {
    if (letter.kind == Letter::Kind::cable && !under.has(letter.owner)) {
      letter.kind = Letter::Kind::extension;
    }
  }
}

/// Algorithm 3 asks whether segments intersect now, not whether they did when they were crossed,
/// so a pair of letters can stay for ever after the other robot has moved. Unless the two tight
/// cables cross, such a pair stands for nothing. A pair of cable letters round a third robot's
/// letter is kept, since a tight cable ignores that robot.
void WordRule::drop_stale_pairs(Word& word, const Snapshot& peers, const CableStore& store,
                                Cable cable) {
  entangling({}, word).for_each([&](int robot) {
    store.write(cable, polyline_);
    if (cables_cross(polyline_, peers.cable(robot))) return;
    const auto theirs = [&](Letter letter) { return letter.of_robot() && letter.owner == robot; };
    auto first = std::find_if(word.begin(), word.end(), theirs);
    while (first != word.end()) {
      const auto second = std::find_if(first + 1, word.end(), theirs);
      if (second != word.end() && *first == *second &&
          (first->kind == Letter::Kind::extension ||
           std::none_of(first + 1, second, std::mem_fn(&Letter::of_robot)))) {
        word.erase(second);
        word.erase(first);
        return segments_.reduce(word, peers);
      }
      first = second;
    }
  });
}

/// Algorithm 1, but for the contact points, which the motions have worked out.
void WordRule::step(Moment& moment, const Motion& own, Traffic peers, double time) {
  const Vec2 at = position(own, time);
  take_snapshot(peers, time, next_peers_);
  segments_.cross(moment.at, at, moment.peers, next_peers_, moment.word);
  segments_.sweep_base(team_[robot_].base, moment.peers, next_peers_, moment.word);
  segments_.reduce(moment.word, next_peers_);
  own.at(time).write_cable(time, polyline_);
  store_.shrink(0);
  drop_stale_pairs(moment.word, next_peers_, store_, store_.read(polyline_));
  std::swap(moment.peers, next_peers_);
  moment.time = time;
  moment.at = at;
}

void WordRule::follow(Moment& moment, const Motion& own, Traffic peers, double until) {
  const double moving = std::min(until, std::max(last_move(peers), own.rest().start));
  const double begin = std::max(moment.time, moving - max_slices * slice_);
  for (int k = 1; begin + k * slice_ < moving; ++k) step(moment, own, peers, begin + k * slice_);
  step(moment, own, peers, until);
}

void WordRule::advance(double now, const Motion& own, Traffic peers) {
  if (peers.empty()) return;
  committed_.assign(peers.begin(), peers.end());
  parked_plan_.reset();
  // A robot that is farther than it could have flown has been placed anew, with a new cable.
  const RobotModel& self = team_[robot_];
  const double reach = (1 + (now - present_.time) / self.limits.step) * self.limits.reach();
  if (reach < infinity && distance(position(own, now), present_.at) <= reach) {
    follow(present_, own, peers, now);
    return;
  }
  present_.time = now;
  present_.at = position(own, now);
  take_snapshot(peers, now, present_.peers);
  // The paper assumes that a cable starts clear of every virtual segment. Here it need not.
  RobotSet earlier;
  for (int other = 0; other < robot_; ++other) earlier.add(other);
  own.at(now).write_cable(now, polyline_);
  trace(polyline_, present_.peers, earlier, present_.word);
}

CableModel::Topology WordRule::begin_routes(Scene scene, const Motion& own) {
  route_words_.clear();
  in_scene_ = {};
  undecided_ = {};
  if (committed_.empty() || scene.empty()) return 0;
  if (parked_plan_ != own.plan.id) {
    parked_ = present_;
    follow(parked_, own, committed_,
           std::max({present_.time, last_move(committed_), own.rest().start}));
    parked_plan_ = own.plan.id;
  }
  scene_.clear();
  bool as_committed = true;
  for (const ParkedRobot& other : scene) {
    const std::span<const Bend> committed = parked_.peers.cable(other.robot);
    if (in_scene_.has(other.robot) || committed.empty()) continue;
    in_scene_.add(other.robot);
    scene_.add(other.robot, other.cable);
    if (committed.back().at == other.at()) continue;
    as_committed = false;
    if (!cables_cross(committed, own.rest_cable())) undecided_.add(other.robot);
  }
  if (as_committed) return route_words_.intern(parked_.word);

  // Some robots are at the ends of their routes, and no trajectory tells how they get there.
  RobotSet under;
  for (const Letter letter : parked_.word) {
    if (letter.kind == Letter::Kind::cable) under.add(letter.owner);
  }
  trace(own.rest_cable(), scene_, under, word_);
  return route_words_.intern(word_);
}

/// The robots whose cables lie under this one's, and under which the move would drag it. That
/// gives them a second entry, which their own rule cannot prevent.
RobotSet WordRule::undercut(std::span<const Letter> word, const Move& move) const {
  RobotSet robots;
  for (const Letter letter : word) {
    if (letter.kind != Letter::Kind::cable || !in_scene_.has(letter.owner)) continue;
    const Vec2 at = scene_.cable(letter.owner).back().at;
    if (std::ranges::any_of(move.swings, [&](const Swing& swing) { return swing.covers(at, 0); })) {
      robots.add(letter.owner);
    }
  }
  return robots;
}

CableModel::MoveResult WordRule::extend_route(Topology topology, const Move& move,
                                              RobotSet excused) {
  if (!in_scene_.any()) return {.topology = topology};
  const std::span<const Letter> before = route_words_[topology];
  word_.assign(before.begin(), before.end());
  if (!segments_.cross(move.from, move.to, scene_, scene_, word_)) {
    return {.topology = topology, .blockers = undercut(before, move)};
  }
  const RobotSet heeded = in_scene_ - excused;
  const auto gone = [&](Letter letter) { return letter.of_robot() && !heeded.has(letter.owner); };
  const auto undecided = [&](Letter letter) {
    return letter.of_robot() && undecided_.has(letter.owner);
  };
  const auto meet = [&](Letter a, Letter b) {
    return undecided(a) || undecided(b) || segments_.meet(a, b, scene_);
  };
  std::erase_if(word_, gone);
  for (Letter& letter : word_) {
    if (letter.kind == Letter::Kind::cable && undecided_.has(letter.owner)) {
      letter.kind = Letter::Kind::extension;
    }
  }
  reduce(word_, meet);
  drop_stale_pairs(word_, scene_, *move.store, move.cable);
  sort_commuting(word_, meet);
  RobotSet blockers = entangling(before, word_) | undercut(word_, move);
  // With no entry for such a robot, cables that cross at all cross twice.
  const RobotSet open = undecided_ & heeded;
  if (open.any()) move.store->write(move.cable, polyline_);
  open.for_each([&](int robot) {
    if (entries(word_, robot) == 0 && cables_cross(polyline_, scene_.cable(robot))) {
      blockers.add(robot);
    }
  });
  return {.topology = route_words_.intern(word_), .blockers = blockers};
}

CableModel::Topology WordRule::begin_trajectories(Traffic traffic, const Motion& own, double time) {
  flight_words_.clear();
  if (committed_.empty()) return 0;
  expected_ = committed_;
  for (const Motion* motion : traffic) {
    for (const Motion*& known : expected_) {
      // A robot's proposal comes after its committed motion.
      if (known->rest().robot == motion->rest().robot) known = motion;
    }
  }
  launched_ = present_;
  follow(launched_, own, expected_, time);
  still_slice_ = static_cast<int>(
      std::clamp(std::ceil((last_move(expected_) - time) / slice_), 0.0, double{max_slices}));
  forecast_count_ = 0;
  return flight_words_.intern(launched_.word);
}

const Snapshot& WordRule::forecast(int slice) {
  slice = std::clamp(slice, 0, still_slice_);
  for (; forecast_count_ <= slice; ++forecast_count_) {
    take_snapshot(expected_, launched_.time + forecast_count_ * slice_,
                  forecasts_[forecast_count_]);
  }
  return forecasts_[slice];
}

/// Algorithm 5, but for the cable's length, which the planner checks under either rule.
std::optional<CableModel::Topology> WordRule::extend_trajectory(Topology topology,
                                                                const Piece& piece) {
  if (committed_.empty() || piece.end == infinity) return topology;
  const int first = static_cast<int>(std::lround((piece.start - launched_.time) / slice_));
  const std::span<const Letter> start = flight_words_[topology];
  word_.assign(start.begin(), start.end());
  earlier_word_ = word_;
  bool changed = false;
  for (int k = 0; k < Piece::slices; ++k) {
    const Snapshot& before = forecast(first + k);
    const Snapshot& after = forecast(first + k + 1);
    // No choice of move alters what sweeps the base, so that neither forbids one nor excuses one.
    if (segments_.sweep_base(team_[robot_].base, before, after, word_)) {
      segments_.reduce(word_, after);
      drop_stale_pairs(word_, after, *piece.store, piece.cables[k]);
      earlier_word_ = word_;
      changed = true;
    }
    if (!segments_.cross(piece.cables[k].tip, piece.cables[k + 1].tip, before, after, word_)) {
      continue;
    }
    segments_.reduce(word_, after);
    drop_stale_pairs(word_, after, *piece.store, piece.cables[k + 1]);
    if (entangling(earlier_word_, word_).any()) return std::nullopt;
    earlier_word_ = word_;
    changed = true;
  }
  return changed ? flight_words_.intern(word_) : topology;
}

}  // namespace tetherplan
