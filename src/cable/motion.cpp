#include "cable/motion.hpp"

namespace tetherplan {
namespace {

constexpr std::size_t usual_points = 48;
constexpr std::size_t usual_bends = 48;

}  // namespace

MotionPlan::MotionPlan() {
  points.reserve(usual_points);
  levels.reserve(usual_points);
  cable.reserve(usual_bends);
}

void MotionPlan::rest(std::span<const Bend> polyline, double altitude, double level) {
  epoch = 0;
  first = 0;
  earlier_steps = {};
  points.assign(3, lift(polyline.back().at, altitude));
  levels.assign(1, level);
  cable.assign(polyline.begin(), polyline.end());
}

RecentSteps MotionPlan::steps_to(int point) const {
  RecentSteps steps;
  std::ranges::copy(earlier_steps, steps.lengths.begin());
  for (int k = 1; k <= point; ++k) steps = steps.then(flat(points[k] - points[k - 1]));
  return steps;
}

Piece& Piece::paced(const Team& team, double pace) {
  airspace = {robot, {curve.lowest(), curve.highest()}, team[robot].cable.ceiling(run, pace)};
  spread = team.spread(airspace);
  return *this;
}

Piece Piece::moving(const Team& team, int robot, double start, double end, const Cubic& curve,
                    CableStore& store, Cable cable, double pace) {
  Piece piece{.robot = robot, .start = start, .end = end, .curve = curve, .store = &store};
  piece.speed = std::max(curve.pace() / (end - start), 1e-12);
  piece.bounds = bounds_of(curve.bezier_hull());
  piece.cables[0] = cable;
  double sag2 = 0;
  std::array<Vec2, slices> tips;
  for (int k = 0; k < slices; ++k) {
    const Hull hull = curve.part(k / double{slices}, (k + 1) / double{slices}).bezier_hull();
    sag2 = std::max({sag2, squared_to_segment(hull[1], hull[0], hull[3]),
                     squared_to_segment(hull[2], hull[0], hull[3])});
    tips[k] = hull[3];
  }
  const bool free = store.swings_freely(cable, tips);
  for (int k = 0; k < slices; ++k) {
    piece.cables[k + 1] = free ? Cable{cable.last, tips[k]} : store.drag(piece.cables[k], tips[k]);
  }
  piece.sag = std::sqrt(sag2);
  if (team.cables_hang) piece.run = larger(store.run(cable), store.run(piece.cables.back()));
  piece.paced(team, pace);
  return piece;
}

Piece Piece::creeping(const Team& team, int robot, double altitude, Vec3 to, CableStore& store,
                      Cable cable) {
  constexpr double start = 1e13;    // [s]
  constexpr double duration = 1e6;  // [s]
  const Cubic line = Cubic::line(lift(cable.tip, altitude), to);
  return moving(team, robot, start, start + duration, line, store, cable, 0);
}

Piece Piece::resting(const Team& team, int robot, double start, double end, double altitude,
                     CableStore& store, Cable cable) {
  Piece piece{.robot = robot, .start = start, .end = end, .store = &store};
  piece.curve = Cubic::resting(lift(cable.tip, altitude));
  piece.bounds = bounds_of(cable.tip, cable.tip);
  piece.cables.fill(cable);
  if (team.cables_hang) piece.run = store.run(cable);
  piece.paced(team, 0);
  return piece;
}

Cable Piece::cable_at(double t) const {
  if (speed == 0) return cables[0];
  const double s = share(t);
  const int k = std::min(static_cast<int>(s * slices), slices - 1);
  const Vec2 tip = nearest_on_segment(flat(curve.at(s)), cables[k].tip, cables[k + 1].tip);
  if (cables[k].last == cables[k + 1].last) return {cables[k].last, tip};
  return store->drag(cables[k], tip);
}

double Piece::cable_distance(double t, Vec2 p, int from) const {
  const std::size_t mark = store->size();
  const double found = store->distance_to(cable_at(t), p, from);
  store->shrink(mark);
  return found;
}

int Piece::still_contact() const {
  int contact = cables[0].last;
  for (const Cable& cable : cables) contact = store->shared_contact(contact, cable.last);
  return contact;
}

void Piece::write_cable(double t, CablePolyline& polyline) const {
  const std::size_t mark = store->size();
  store->write(cable_at(t), polyline);
  store->shrink(mark);
}

Motion::Motion(const Team& team, int robot)
    : team_(&team),
      robot_(robot),
      step_(team[robot].limits.step),
      store_(std::make_unique<CableStore>(team.site, 2 * usual_bends)) {
  pieces_.reserve(usual_points / 2);
  rest_cable_.reserve(usual_bends);
  const RobotModel& member = team[robot];
  plan.rest(std::array{Bend{member.base}, Bend{flat(member.start)}}, member.start.z, robot);
  build();
}

void Motion::build() {
  store_->shrink(0);
  pieces_.clear();
  const std::vector<Vec3>& q = plan.points;
  const int count = plan.pieces();
  Cable cable = store_->read(plan.cable);
  if (count > 0) {
    const double altitude = Cubic::of_spline(q[0], q[1], q[2], q[3]).points[0].z;
    pieces_.push_back(Piece::resting(*team_, robot_, -infinity, knot(0), altitude, *store_, cable)
                          .layered(plan.levels[0], plan.levels[0]));
  }
  RecentSteps steps = plan.steps_to(2);
  for (int k = 0; k < count; ++k) {
    steps = steps.then(flat(q[k + 3] - q[k + 2]));
    const Cubic curve = Cubic::of_spline(q[k], q[k + 1], q[k + 2], q[k + 3]);
    pieces_.push_back(Piece::moving(*team_, robot_, knot(k), knot(k + 1), curve, *store_, cable,
                                    steps.longest() / step_)
                          .layered(plan.levels[k], plan.levels[k + 1]));
    cable = pieces_.back().cables.back();
  }
  // A timed rest must cover all time. A reserved one does anyway, and says when it began.
  const double since =
      count > 0 || (team_->reserves_space && plan.first > 0) ? knot(count) : -infinity;
  pieces_.push_back(Piece::resting(*team_, robot_, since, infinity, q.back().z, *store_, cable)
                        .layered(plan.levels.back(), plan.levels.back()));
  store_->write(cable, rest_cable_);
}

void Motion::forget_before(double now) {
  // One finished piece stays, for peers whose clocks are a little behind.
  int gone = 0;
  while (gone < plan.pieces() && knot(gone + 2) <= now) ++gone;
  forget_pieces(gone);
}

void Motion::forget_up_to(double time) {
  int gone = 0;
  while (gone < plan.pieces() && knot(gone + 1) <= time) ++gone;
  forget_pieces(gone);
}

void Motion::forget_pieces(int count) {
  if (count == 0) return;
  store_->write(pieces_[count + 1].cables[0], plan.cable);
  const RecentSteps steps = plan.steps_to(count);
  std::copy_n(steps.lengths.begin(), plan.earlier_steps.size(), plan.earlier_steps.begin());
  plan.points.erase(plan.points.begin(), plan.points.begin() + count);
  plan.levels.erase(plan.levels.begin(), plan.levels.begin() + count);
  plan.first += count;
  build();
}

std::span<const Piece> Motion::from(double t) const {
  std::size_t k = 0;
  while (k + 1 < pieces_.size() && pieces_[k].end <= t) ++k;
  return pieces().subspan(k);
}

}  // namespace tetherplan
