#include "estimate/accounts.hpp"

#include "cable/level.hpp"

namespace tetherplan {
namespace {

/// The point of a piece's footprint that is nearest to the vehicle.
struct Landing {
  const Piece* piece = nullptr;
  double time = 0;  ///< When the vehicle left the piece for it.
  Vec3 at;
  double gap = infinity;
};

Landing landing_on(const Motion& motion, const Piece& piece, const RobotModel& member, Vec2 place) {
  constexpr int samples = 64;
  if (piece.speed == 0) {
    return {&piece, 0, piece.position(0), distance(piece.cables[0].tip, place)};
  }
  Landing best;
  for (int k = 0; k <= samples; ++k) {
    const double time = std::lerp(piece.start, piece.end, static_cast<double>(k) / samples);
    const State state = spline_state(motion.plan.points, member.limits.step, time - motion.knot(0));
    const Vec3 coast = member.failsafe ? member.failsafe->coast(state.velocity) : Vec3{};
    const double share = nearest_share(place, flat(state.position), flat(state.position + coast));
    const Vec3 at = state.position + share * coast;
    if (distance(flat(at), place) < best.gap) best = {&piece, time, at, distance(flat(at), place)};
  }
  return best;
}

}  // namespace

Accounts::Accounts(const World& world, int robot, CableRule& rule, Traffic peers, double now,
                   Vec3 place)
    : world_(world), robot_(robot), rule_(rule), peers_(peers), now_(now), place_(place) {}

void Accounts::weigh(const LastKnown& account) {
  weigh(account.committed);
  if (account.has_proposal) weigh(account.proposal);
}

void Accounts::weigh(const MotionPlan& plan) {
  const Team& team = world_.team;
  Motion motion(team, robot_);
  motion.plan = plan;
  motion.build();
  std::vector<Landing> landings;
  for (const Piece& piece : motion.pieces()) {
    landings.push_back(landing_on(motion, piece, team[robot_], flat(place_)));
  }
  // Of those that are as near, the last is likeliest.
  std::ranges::sort(landings, {},
                    [](const Landing& one) { return std::pair(one.gap, -one.piece->start); });

  const double furthest =
      std::min(team[robot_].radius, landings.front().gap + world_.max_tracking_error);
  for (const Landing& landing : landings) {
    if (landing.gap > furthest) break;
    DraggedCable fit = DraggedCable::on(team, *landing.piece, landing.time);
    fit.drag_to(landing.at, team, rule_, {}, now_);
    fit.drag_to(place_, team, rule_, peers_, now_);
    if (!fit.lost && !fit.snagged.any() && fit.level == landing.piece->level) {
      fits_.push_back(std::move(fit));
    }
  }
}

bool Accounts::alike(const DraggedCable& a, const DraggedCable& b) const {
  return same_corners(a.cable, b.cable) && std::ranges::none_of(peers_, [&](const Motion* peer) {
           const Piece& rest = peer->rest();
           return above(a.level, robot_, rest.level, rest.robot) !=
                      above(b.level, robot_, rest.level, rest.robot) &&
                  cables_cross(a.cable, peer->rest_cable());
         });
}

bool Accounts::suits_peers(const DraggedCable& fit) const {
  CableStore store(world_.team.site);
  Piece rest = Piece::resting(world_.team, robot_, now_, infinity, fit.altitude, store,
                              store.read(fit.cable));
  rest.layered(fit.level, fit.level);
  return std::ranges::all_of(peers_,
                             [&](const Motion* peer) { return rule_.compatible(rest, *peer); });
}

// Levels that differ are as good as each other once the peers have flown out what they hold. Until
// then, the level must be one that they can fly with.
std::optional<DraggedCable> Accounts::agreed() const {
  bool one_level = true;
  for (const DraggedCable& fit : fits_) {
    if (!alike(fit, fits_.front())) return std::nullopt;
    one_level = one_level && fit.level == fits_.front().level;
  }
  for (const DraggedCable& fit : fits_) {
    if (one_level || suits_peers(fit)) return fit;
  }
  return std::nullopt;
}

}  // namespace tetherplan
