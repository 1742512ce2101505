#include "check/hooks.hpp"

#include <utility>

#include "geometry/segment.hpp"

namespace tetherplan::checker {
namespace {

/// One cable lying over another, once.
struct Overlay {
  int under = 0;
  Fingerprint loop;  ///< Out along the upper cable and back along the lower.
  Meeting meeting;
};

double along(const Crossing& crossing, const Meeting& meeting, int robot) {
  return crossing.along[robot == meeting.first ? 0 : 1];
}

}  // namespace

const std::vector<Hook>& HookFinder::update() {
  if (revision_ != diagram_->revision()) list_suspects();
  hooks_.clear();
  for (const auto& [meeting, linking] : pairs_) {
    hooks_.push_back({{meeting.first, meeting.second}, depth_of_pair(meeting, linking)});
  }
  for (auto& [weave, laid_as] : weaves_) {
    if (auto hook = test(weave, laid_as)) hooks_.push_back(std::move(*hook));
  }
  return hooks_;
}

void HookFinder::list_suspects() {
  revision_ = diagram_->revision();
  const auto known = std::exchange(weaves_, {});
  pairs_.clear();
  if (diagram_->layers()) return;

  std::vector<std::vector<Overlay>> overlays(diagram_->strings().size());
  for (const auto& [meeting, linking] : diagram_->links()) {
    if (linking.hooked()) {
      pairs_.emplace_back(meeting, linking);
    } else if (linking.on_top[0] != 0) {
      overlays[meeting.first].push_back({meeting.second, meeting.loop, meeting});
    } else {
      overlays[meeting.second].push_back({meeting.first, meeting.loop.inverse(), meeting});
    }
  }
  for (int a = 0; a < static_cast<int>(overlays.size()); ++a) {
    for (const Overlay& ab : overlays[a]) {
      for (const Overlay& bc : overlays[ab.under]) {
        if (std::min(ab.under, bc.under) <= a) continue;
        for (const Overlay& ca : overlays[bc.under]) {
          if (ca.under != a || ab.loop * bc.loop * ca.loop != Fingerprint{}) continue;
          const Weave weave{ab.meeting, bc.meeting, ca.meeting};
          const auto old = known.find(weave);
          weaves_[weave] = old == known.end() ? std::nullopt : old->second;
        }
      }
    }
  }
}

// One end passing back over the other cable undoes a single hook, and nothing less does.
double HookFinder::depth_of_pair(const Meeting& meeting, const Linking& linking) const {
  if (linking.passes() > 2) return infinity;
  const auto least_from_ends = [&](const TautString& ends, const TautString& cable) {
    double least = infinity;
    const std::span<const Dot> points = cable.points();
    for (std::size_t k = 1; k < points.size(); ++k) {
      const Vec2 a = lattice_.point_at(points[k - 1]);
      const Vec2 b = lattice_.point_at(points[k]);
      least = std::min({least, squared_to_segment(lattice_.point_at(ends.base()), a, b),
                        squared_to_segment(lattice_.point_at(ends.robot()), a, b)});
    }
    return least;
  };
  const TautString& first = diagram_->strings()[meeting.first];
  const TautString& second = diagram_->strings()[meeting.second];
  return std::sqrt(std::min(least_from_ends(first, second), least_from_ends(second, first)));
}

// A cable can slide past the crossing of two others only if it is above both, below both or
// between them. In a weave none is, so its triangle cannot shrink to a point and open again.
std::optional<Hook> HookFinder::test(const Weave& weave, std::optional<bool>& laid_as) const {
  const auto ab = diagram_->find_crossing(weave[0]);
  const auto bc = diagram_->find_crossing(weave[1]);
  const auto ca = diagram_->find_crossing(weave[2]);
  if (!ab || !bc || !ca) return std::nullopt;
  const int a = weave[0].first;
  const bool handedness = along(*ab, weave[0], a) < along(*ca, weave[2], a);
  if (!laid_as) laid_as = handedness;
  if (laid_as == handedness) return std::nullopt;

  const double longest = std::max({span_between(ab->at, bc->at), span_between(bc->at, ca->at),
                                   span_between(ca->at, ab->at), Lattice::pitch});
  const double twice_area =
      std::abs(static_cast<double>(area(ab->at, bc->at, ca->at))) * Lattice::pitch * Lattice::pitch;
  return Hook{{a, weave[1].first, weave[1].second}, twice_area / longest};
}

}  // namespace tetherplan::checker
