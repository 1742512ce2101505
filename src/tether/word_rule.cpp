#include "tether/word_rule.hpp"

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
  for (const Member& member : team.members) bases.push_back(member.base);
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
    : team_(&team),
      robot_(robot),
      slice_(team[robot].stride.step / Piece::slices),
      segments_(team.site, team.floor(), bases_of(team)),
      present_(team.size()),
      parked_(team.size()),
      launched_(team.size()),
      next_peers_(team.size()) {
  committed_.reserve(team.size());
  expected_.reserve(team.size());
  forecasts_.reserve(max_slices + 1);
  for (int k = 0; k <= max_slices; ++k) forecasts_.emplace_back(team.size());
  strand_.reserve(usual_bends);
  word_.reserve(usual_letters);
  earlier_word_.reserve(usual_letters);
}

void WordRule::take_snapshot(Traffic peers, double time, Snapshot& snapshot) {
  snapshot.clear();
  for (const Motion* motion : peers) {
    const Piece& piece = motion->at(time);
    piece.write_cable(time, strand_);
    snapshot.add(piece.robot, strand_);
  }
}

/// The paper assumes that a cable starts clear of every virtual segment. This traces it instead.
void WordRule::start_word(const Motion& own) {
  own.at(present_.time).write_cable(present_.time, strand_);
  Word& word = present_.word;
  word.clear();
  for (std::size_t k = 1; k < strand_.size(); ++k) {
    segments_.cross(strand_[k - 1].at, strand_[k].at, present_.peers, present_.peers, word);
  }
  // A later robot's cable lies on top, as if that robot had come after this one had passed its
  // extension line. So the way out from under it is round the robot.
  for (Letter& letter : word) {
    if (letter.kind == Letter::Kind::cable && letter.owner > robot_) {
      letter.kind = Letter::Kind::extension;
    }
  }
  segments_.reduce(word, present_.peers);
}

/// Algorithm 1, but for the contact points, which the motions have worked out.
void WordRule::step(Moment& moment, const Motion& own, Traffic peers, double time) {
  const Vec2 at = position(own, time);
  take_snapshot(peers, time, next_peers_);
  segments_.cross(moment.at, at, moment.peers, next_peers_, moment.word);
  segments_.sweep_base((*team_)[robot_].base, moment.peers, next_peers_, moment.word);
  segments_.reduce(moment.word, next_peers_);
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
  const Member& self = (*team_)[robot_];
  const double reach = (1 + (now - present_.time) / self.stride.step) * self.stride.reach();
  if (reach < infinity && distance(position(own, now), present_.at) <= reach) {
    follow(present_, own, peers, now);
    return;
  }
  present_.time = now;
  present_.at = position(own, now);
  take_snapshot(peers, now, present_.peers);
  start_word(own);
}

CableRule::Mark WordRule::enter(Scene scene, const Motion& own) {
  route_words_.clear();
  in_scene_ = {};
  if (committed_.empty() || scene.empty()) return 0;
  for (const Parked& other : scene) in_scene_.add(other.robot);
  if (parked_plan_ != own.plan.id) {
    parked_ = present_;
    follow(parked_, own, committed_,
           std::max({present_.time, last_move(committed_), own.rest().start}));
    parked_plan_ = own.plan.id;
  }
  return route_words_.intern(parked_.word);
}

CableRule::Passage WordRule::walk(Mark mark, const Move& move, RobotSet excused) {
  if (!in_scene_.any()) return {.mark = mark};
  const std::span<const Letter> before = route_words_[mark];
  word_.assign(before.begin(), before.end());
  if (!segments_.cross(move.from, move.to, parked_.peers, parked_.peers, word_)) {
    return {.mark = mark};
  }
  const RobotSet heeded = in_scene_ - excused;
  const auto gone = [&](Letter letter) { return letter.of_robot() && !heeded.has(letter.owner); };
  const auto meet = [&](Letter a, Letter b) { return segments_.meet(a, b, parked_.peers); };
  const bool thinned = std::erase_if(word_, gone) > 0;
  reduce(word_, meet, thinned ? 0 : before.size());
  sort_commuting(word_, meet);
  const RobotSet blockers = entangling(before, word_);
  return {.mark = route_words_.intern(word_), .blockers = blockers};
}

CableRule::Mark WordRule::launch(Traffic traffic, const Motion& own, double time) {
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
std::optional<CableRule::Mark> WordRule::fly(Mark mark, const Piece& piece) {
  if (committed_.empty() || piece.end == infinity) return mark;
  const int first = static_cast<int>(std::lround((piece.start - launched_.time) / slice_));
  const std::span<const Letter> start = flight_words_[mark];
  word_.assign(start.begin(), start.end());
  earlier_word_ = word_;
  bool changed = false;
  for (int k = 0; k < Piece::slices; ++k) {
    const Snapshot& before = forecast(first + k);
    const Snapshot& after = forecast(first + k + 1);
    const bool swept = segments_.sweep_base((*team_)[robot_].base, before, after, word_);
    const bool crossed =
        segments_.cross(piece.cables[k].tip, piece.cables[k + 1].tip, before, after, word_);
    if (!swept && !crossed) continue;
    segments_.reduce(word_, after);
    if (entangling(earlier_word_, word_).any()) return std::nullopt;
    earlier_word_ = word_;
    changed = true;
  }
  return changed ? flight_words_.intern(word_) : mark;
}

}  // namespace tetherplan
