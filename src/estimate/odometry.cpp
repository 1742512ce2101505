#include "estimate/odometry.hpp"

#include <functional>

#include "estimate/settings.hpp"

namespace tetherplan {
namespace {

constexpr const EstimateSettings& settings = estimate_settings;

/// Between two steps. A host that is held up for longer loses the oldest.
constexpr std::size_t most_waiting = 256;

/// How far the middle sample is from a steady motion between the other two.
double kink(const Odometry::Sample& a, const Odometry::Sample& b, const Odometry::Sample& c) {
  return distance(b.position, lerp(a.position, c.position, (b.time - a.time) / (c.time - a.time)));
}

}  // namespace

Odometry::Odometry(bool streamed, double tolerance) : streamed_(streamed), tolerance_(tolerance) {
  waiting_.reserve(most_waiting);
  kept_.reserve(most_waiting);
}

void Odometry::observe(const Sample& sample) {
  if (waiting_.size() == most_waiting) waiting_.erase(waiting_.begin());
  waiting_.push_back(sample);
}

std::span<const Odometry::Sample> Odometry::advance(double now) {
  kept_.clear();
  for (const Sample& sample : waiting_) {
    // One from the future would shut out all that follow.
    if (sample.time > now + settings.stale_after) continue;
    if (!observed() || sample.time > recent_[0].time) arrived_ = now;
    if (observed() && sample.time < recent_[0].time + settings.sample_spacing) continue;
    if (observed() && sample.time > recent_[0].time + settings.vote_lifetime) recent_.clear();
    recent_.push(sample);
    if (recent_.size() >= 3) kinks_.push(kink(recent_[2], recent_[1], recent_[0]));
    kept_.push_back(sample);
  }
  waiting_.clear();
  return kept_;
}

bool Odometry::confirmed() const { return !streamed_ || recent_.size() >= settings.median_of; }

bool Odometry::stale(double now) const {
  return streamed_ &&
         (now - arrived_ > settings.stale_after || now - recent_[0].time > settings.oldest);
}

Vec3 Odometry::place() const { return recent_.median(0, settings.median_of, &Sample::position); }

double Odometry::doubt() const {
  if (kinks_.size() < 2 * settings.median_of) return 0;
  return settings.doubt_factor * kinks_.quantile(0.5, 0, kinks_.size(), std::identity{});
}

// Compares three parts of the time, since two are alike for a vehicle that turns back.
std::optional<Vec3> Odometry::resting_place(double now) const {
  if (!observed()) return std::nullopt;
  if (!streamed_ && now - recent_[0].time >= settings.still_time) return recent_[0].position;
  int count = 4;
  while (count <= recent_.size() &&
         recent_[0].time - recent_[count - 1].time < settings.still_time) {
    ++count;
  }
  if (count > recent_.size()) return std::nullopt;

  Recent<double, 32> steps;
  for (int k = 1; k < count; ++k)
    steps.push(distance(recent_[k - 1].position, recent_[k].position));
  const double noise = steps.quantile(0.5, 0, count, std::identity{});
  const int third = count / 3;
  const Vec3 middle = recent_.median(0, count, &Sample::position);
  for (const int first : {0, third, count - third}) {
    const Vec3 part = recent_.median(first, third, &Sample::position);
    if (distance(part, middle) > (settings.still_share * tolerance_ + noise) / 2)
      return std::nullopt;
  }
  return middle;
}

}  // namespace tetherplan
