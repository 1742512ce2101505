#include "physics/reeled_cable.hpp"

#include <numbers>

#include "physics/space.hpp"

namespace tetherplan::physics {
namespace {

struct Settings {
  /// Links are short enough that the cable between two points would sag less than this [m]...
  double link_sag = 0.003;
  double fewest_links = 48;  ///< ...and that a whole cable has this many, to carry waves.
  double most_links = 400;   ///< Bounds the work.
  /// The square of how many links a wave may cross in a step: in normal use, and in a snatch.
  /// Steps are unstable from about 0.9.
  double usual_courant = 0.1;
  double most_courant = 0.5;
  double sound_speed = 2000;   ///< Along the cable, as in braided fibre [m/s].
  double most_strain = 5e-4;   ///< Under the reel's tension, for a cable too light for that speed.
  double stretch_lag = 0.05;   ///< Damps ringing along the cable, and no swing across it [s].
  double settling_swings = 4;  ///< Periods of its slowest swing, damped, before the flight.
};
constexpr Settings settings;
constexpr double dt = ReeledCable::step_size;

double fit_piece(const Scenario& scenario, const Robot& robot) {
  const Tether tether = Tether::of(robot);
  const double length = working_length(scenario, robot);
  const double fine = std::sqrt(8 * settings.link_sag * tether.tension / (tether.mass * gravity));
  const double wave_speed2 =
      tether.tension / tether.mass + (gravity + norm(top_acceleration(robot))) * length;
  return std::max({std::clamp(fine, length / settings.most_links, length / settings.fewest_links),
                   dt * std::sqrt(wave_speed2 / settings.usual_courant),
                   // The reel takes in at most one link in a step.
                   10 * dt * norm(top_velocity(robot))});
}

}  // namespace

ReeledCable::ReeledCable(const Scenario& scenario, const Robot& robot, Vec3 tip, Vec3 wind)
    : tether_(Tether::of(robot)),
      length_(robot.tether_length),
      piece_(fit_piece(scenario, robot)),
      most_pull_(settings.most_courant * tether_.mass * piece_ * piece_ / (dt * dt)),
      stiffness_(std::max(tether_.mass * settings.sound_speed * settings.sound_speed,
                          tether_.tension / settings.most_strain) /
                 piece_),
      points_{base_of(robot), tip},
      velocities_(2) {
  reel();
  const double chord = std::max(distance(points_.front(), tip), piece_);
  const double rate = std::numbers::pi * std::sqrt(tether_.tension / tether_.mass) / chord;
  const double time = std::clamp(settings.settling_swings * 2 * std::numbers::pi / rate, 0.5, 60.0);
  for (auto left = std::lround(time / dt); left > 0; --left) advance(tip, wind, rate);
}

double ReeledCable::paid_out() const {
  return distance(points_[0], points_[1]) + piece_ * static_cast<double>(points_.size() - 2);
}

double ReeledCable::advance(Vec3 tip, Vec3 wind, double damping) {
  links_.resize(points_.size() - 1);
  for (std::size_t k = 0; k < links_.size(); ++k) {
    const Vec3 link = points_[k + 1] - points_[k];
    const double length = norm(link);
    links_[k] = {length > 0 ? (1 / length) * link : up, length};
  }
  velocities_.back() = (tip - points_.back()) / dt;
  apply_loads(wind, damping);
  apply_tensions();

  double fastest2 = dot(velocities_.back(), velocities_.back());
  for (std::size_t k = 1; k < links_.size(); ++k) {
    Vec3& velocity = velocities_[k];
    if (velocity.z < 0) velocity.z = std::max(velocity.z, -std::max(points_[k].z, 0.0) / dt);
    points_[k] = points_[k] + dt * velocity;
    fastest2 = std::max(fastest2, dot(velocity, velocity));
  }
  points_.back() = tip;
  return dt * std::sqrt(fastest2) + reel();
}

// The tension in the middle of link 0. An empty reel holds on like a spring, but slips before
// the cable would give, since a log's robot cannot be held back.
double ReeledCable::reel_pull() const {
  const double lifted = tether_.mass * gravity * (points_[1].z - points_[0].z) / 2;
  const double overrun = std::max(0.0, paid_out() - length_);
  return std::clamp(tether_.tension + lifted + most_pull_ * overrun / (2 * piece_), 0.0,
                    most_pull_ / 2);
}

// Air drags only across the cable. It is taken implicitly, since it stops a light cable at once.
void ReeledCable::apply_loads(Vec3 wind, double damping) {
  const double drag = cross_flow_drag * tether_.diameter / tether_.mass;
  const double kept = 1 / (1 + dt * damping);
  const auto across = [&](std::size_t k, Vec3 along) {
    const Vec3 flow = wind - velocities_[k];
    return flow - dot(flow, along) * along;
  };
  for (std::size_t k = 1; k < links_.size(); ++k) {
    const Vec3 flow = across(k, 0.5 * (links_[k - 1].along + links_[k].along));
    const double grip = dt * drag * norm(flow);
    velocities_[k] = kept * velocities_[k] + (grip / (1 + grip)) * flow - (dt * gravity) * up;
  }
  // The robot carries half of the last link.
  const Vec3 flow = across(links_.size(), links_.back().along);
  force_on_robot_ =
      (tether_.mass * links_.back().length / 2) * (drag * norm(flow) * flow - gravity * up);
}

// Each link is a stiff, damped spring. Their impulses are found together from the velocities that
// they will leave, which is a tridiagonal system. So only waves across the cable limit the step.
void ReeledCable::apply_tensions() {
  const std::size_t last = links_.size() - 1;
  const double usual = 1 / (tether_.mass * piece_);
  const double first = 2 / (tether_.mass * (piece_ + links_[0].length));
  const auto inverse_mass = [&](std::size_t k) {
    if (k > last) return 0.0;
    return k == 1 ? first : usual;
  };
  const auto pull = [&](std::size_t k) {
    const Vec3 impulse = links_[k].impulse * links_[k].along;
    if (k > 0) velocities_[k] = velocities_[k] + inverse_mass(k) * impulse;
    velocities_[k + 1] = velocities_[k + 1] - inverse_mass(k + 1) * impulse;
  };
  links_[0].impulse = dt * reel_pull();
  pull(0);

  constexpr double lag = dt + settings.stretch_lag;
  const double give = 1 / (stiffness_ * dt * lag);
  double behind = 0;  // The coupling to the link before.
  for (std::size_t k = 1; k <= last; ++k) {
    Link& link = links_[k];
    const double ahead = k < last ? usual * dot(link.along, links_[k + 1].along) : 0;
    const double scale =
        1 / (give + inverse_mass(k) + inverse_mass(k + 1) - behind * links_[k - 1].coupling);
    const double stretching =
        (link.length - piece_) / lag + dot(link.along, velocities_[k + 1] - velocities_[k]);
    link.coupling = ahead * scale;
    link.impulse = (stretching + behind * links_[k - 1].impulse) * scale;
    behind = ahead;
  }
  double next = 0;
  for (std::size_t k = last; k >= 1; --k) {
    next = links_[k].impulse + links_[k].coupling * next;
    links_[k].impulse = std::clamp(next, 0.0, dt * most_pull_);
    pull(k);
  }
  force_on_robot_ = force_on_robot_ - (links_[last].impulse / dt) * links_[last].along;
}

// Keeps link 0 between half a link and one and a half. Returns how far that moved the cable.
double ReeledCable::reel() {
  const Vec3 base = points_[0];
  if (points_.size() > 2 && distance(base, points_[1]) < piece_ / 2) {
    const double shift = distance_to_chord(points_[1], base, points_[2]);
    points_.erase(points_.begin() + 1);
    velocities_.erase(velocities_.begin() + 1);
    return shift;
  }
  while (distance(base, points_[1]) > 1.5 * piece_) {
    const Vec3 along = direction_of(points_[1] - base);
    const double share = 1 - (piece_ + tether_.tension / stiffness_) / distance(base, points_[1]);
    const Vec3 feed = dot(velocities_[1], along) * along;
    points_.insert(points_.begin() + 1, lerp(base, points_[1], share));
    velocities_.insert(velocities_.begin() + 1, lerp(feed, velocities_[1], share));
  }
  return 0;
}

}  // namespace tetherplan::physics
