#include "estimate/margin_check.hpp"

#include <functional>
#include <utility>

namespace tetherplan {
namespace {

constexpr const EstimateSettings& settings = estimate_settings;

}  // namespace

void MarginCheck::note_sample(double distance) {
  const bool full = scatter_.size() == settings.scatter_samples;
  if (full && scatter_[settings.scatter_samples - 1] > tolerance_) --outside_;
  scatter_.push(distance);
  if (distance > tolerance_) ++outside_;
}

void MarginCheck::note_tracking(double distance, double elapsed) {
  flown_since_ += elapsed;
  if (distance > tolerance_ && !std::exchange(astray_, true) &&
      distance < settings.jump_factor * tolerance_) {
    if (flown_since_ > settings.stray_memory) strays_ = 0;
    if (strays_++ == 0) furthest_ = 0;
    flown_since_ = 0;
  }
  if (astray_) furthest_ = std::max(furthest_, distance);
}

std::optional<double> MarginCheck::needed() const {
  if (strays_ >= settings.most_strays) return settings.stray_factor * furthest_;
  if (outside_ <= settings.most_outside * settings.scatter_samples) return std::nullopt;
  return settings.scatter_factor *
         scatter_.quantile(1 - settings.most_outside, 0, scatter_.size(), std::identity{});
}

}  // namespace tetherplan
