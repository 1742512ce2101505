#include "physics/cable.hpp"

#include "physics/space.hpp"

namespace tetherplan::physics {
namespace {

constexpr double longest_link = 1.6;  // In segments. Longer ones are split.
constexpr double shortest_link = 0.4;
constexpr double yield = 0.5;  // The most that tension moves a particle in a step, in radii.
constexpr std::size_t most_particles = 10'000;

/// Moves each end of a segment towards the other, by its share of the stretch beyond `rest` but by
/// no more than `most`.
/// @return The move of `a`, were it free.
inline Vec3 draw_together(Particle& a, Particle& b, double rest, double most) {
  const Vec3 along_link = b.at - a.at;
  const double length = norm(along_link) + 1e-30;
  const double share = a.mobility + b.mobility > 1 ? 0.5 : 1.0;
  const Vec3 move = (std::min(std::max(share * (length - rest), 0.0), most) / length) * along_link;
  a.at = a.at + a.mobility * move;
  b.at = b.at - b.mobility * move;
  return move;
}

}  // namespace

Cable::Cable(const CableModel& model, const Tether& tether, Vec2 base, Vec3 tip, double height,
             double capacity)
    : model_(model), tether_(tether), capacity_(capacity) {
  const double length = distance(flat(tip), base);
  const int links = std::max(2, static_cast<int>(std::ceil(length / model.segment)));
  particles_.push_back({tip, tip, 0});
  for (int k = 1; k < links; ++k) {
    const Vec3 at = lift(lerp(flat(tip), base, static_cast<double>(k) / links), height);
    particles_.push_back({at, at});
  }
  particles_.push_back({lift(base, model.radius), lift(base, model.radius), 0});
  for (Particle& p : particles_) p.friction = tether.friction;
}

double Cable::step(Vec3 tip, const Conditions& conditions) {
  Particle& end = particles_.front();
  end.before = end.at;
  end.at = tip;
  coast(conditions);
  apply_tension(conditions.pulling);
  return std::max(distance(end.at, end.before),
                  rest_on_ground(conditions.pulling ? 0 : tether_.friction));
}

// Air drags across the cable, and the ground shelters what lies on it from the wind.
void Cable::coast(const Conditions& conditions) {
  const double kept = 1 - conditions.damping * model_.step;
  const double drag = cross_flow_drag * tether_.diameter / tether_.mass;
  const Vec3 fall{0, 0, -gravity * model_.step * model_.step};
  const Vec3 blown = model_.step * conditions.wind;
  for (std::size_t k = 1; k + 1 < particles_.size(); ++k) {
    Particle& p = particles_[k];
    Vec3 move = kept * (p.at - p.before);
    if (p.at.z > model_.lowest_tip) {
      const Vec3 along = particles_[k + 1].at - particles_[k - 1].before;
      Vec3 flow = blown - move;
      flow = flow - (dot(flow, along) / (dot(along, along) + 1e-30)) * along;
      move = move + std::min(drag * norm(flow), 1.0) * flow;
    }
    p.before = p.at;
    p.at = p.at + move + fall;
  }
}

void Cable::apply_tension(bool pulling) {
  const std::size_t reel = particles_.size() - 2;
  const double rest = pulling ? 0 : model_.segment;
  const double most = pulling ? model_.shift(model_.pull) : yield * model_.radius;
  const double newton = model_.shift(1 / tether_.mass);
  Particle* const p = particles_.data();

  // Even links and then odd ones: those of a pass share no particle, so the processor overlaps
  // them.
  force_on_robot_ = draw_together(p[0], p[1], rest, most) / newton;
  for (std::size_t k = 2; k < reel; k += 2) draw_together(p[k], p[k + 1], rest, most);
  for (std::size_t k = 1; k < reel; k += 2) draw_together(p[k], p[k + 1], rest, most);

  draw_together(p[reel], p[reel + 1], 0, pulling ? most : tether_.tension * newton);
  if (pulling) return;
  const double left_on_reel = capacity_ - static_cast<double>(reel) * model_.segment;
  draw_together(p[reel], p[reel + 1], std::max(left_on_reel, 0.0), most);
}

double Cable::rest_on_ground(double friction) {
  const double radius = model_.radius;
  double furthest2 = 0;
  for (Particle& p : particles().subspan(1, particles_.size() - 2)) {
    Vec3 move = p.at - p.before;
    if (const double depth = radius - p.at.z; depth > 0) {
      const double slide = norm(flat(move)) + 1e-30;
      const double kept = std::max(0.0, 1 - friction * depth / slide);
      move = {kept * move.x, kept * move.y, move.z + depth};
    }
    move = capped(move, radius);
    p.at = p.before + move;
    furthest2 = std::max(furthest2, dot(move, move));
  }
  return std::sqrt(furthest2);
}

bool Cable::can_drop(const Particle& previous, std::size_t index, bool pulling) const {
  const bool at_reel = index + 2 == particles_.size();
  if (!at_reel && !pulling) return false;
  const Vec3 at = particles_[index].at;
  const Vec3 next = particles_[index + 1].at;
  const double onward = distance(at, next);
  const double shorter = pulling ? std::min(onward, distance(previous.at, at)) : onward;
  return shorter < shortest_link * model_.segment &&
         distance_to_chord(at, previous.at, next) < 0.2 * model_.radius;
}

void Cable::remesh(bool pulling) {
  spare_.assign(1, particles_.front());
  bool dropped = false;
  for (std::size_t k = 1; k < particles_.size(); ++k) {
    const Particle previous = spare_.back();
    const Particle& p = particles_[k];
    const bool last = k + 1 == particles_.size();
    const bool only = spare_.size() == 1 && k + 2 == particles_.size();
    // Never two in a row, whose changes of shape would add up.
    dropped = !dropped && !last && !only && can_drop(previous, k, pulling);
    if (dropped) continue;

    const double length = distance(previous.at, p.at);
    if (length > longest_link * model_.segment) {
      // What comes off the reel moves with the cable ahead of it.
      const double share = last ? model_.segment / length : 0.5;
      const Vec3 at = lerp(previous.at, p.at, share);
      const Vec3 move = lerp(previous.at - previous.before, p.at - p.before, last ? 0 : share);
      spare_.push_back({at, at - move, 1, tether_.friction});
    }
    spare_.push_back(p);
  }
  particles_.swap(spare_);
  if (particles_.size() > most_particles) {
    throw Error("physics: a cable was drawn out to many times its tether_length");
  }
}

double Cable::length_from_above() const {
  double length = 0;
  for (std::size_t k = 1; k < particles_.size(); ++k) {
    length += distance(flat(particles_[k - 1].at), flat(particles_[k].at));
  }
  return length;
}

}  // namespace tetherplan::physics
