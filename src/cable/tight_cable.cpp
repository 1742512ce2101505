#include "cable/tight_cable.hpp"

#include "geometry/hash.hpp"

namespace tetherplan {
namespace {

/// Through which a line from a to b turns, to go on to c [rad].
double angle_at(Vec2 a, Vec2 b, Vec2 c) {
  return std::atan2(std::abs(cross(b - a, c - b)), dot(b - a, c - b));
}

double squared_to_box(Vec2 p, const Bounds& box) { return squared(p - box.clamp(p)); }

/// Whether the cables cross along the run of shared corners that starts at first[i] = second[j].
/// False also if the run starts earlier, so that each run is judged once.
bool crosses_at_run(std::span<const Bend> first, int i, std::span<const Bend> second, int j) {
  const int way = first[i].turn == second[j].turn ? 1 : -1;
  const auto shared = [&](int offset) {
    const int corner = first[i + offset].corner;
    return corner >= 0 && corner == second[j + way * offset].corner;
  };
  if (shared(-1)) return false;
  int run = 0;
  while (shared(run + 1)) ++run;
  const bool comes_from_left = orient(first[i - 1].at, first[i].at, second[j - way].at) > 0;
  const bool leaves_on_left =
      orient(first[i + run].at, first[i + run + 1].at, second[j + way * (run + 1)].at) > 0;
  return comes_from_left != leaves_on_left;
}

bool same_corner(const Bend& a, const Bend& b) { return a.corner >= 0 && a.corner == b.corner; }

}  // namespace

bool Swing::covers(Vec2 p, double margin) const {
  if (!bounds_of(from, to).add(anchor).grown(margin).contains(p)) return false;
  const double first = orient(anchor, from, p);
  const double second = orient(from, to, p);
  const double third = orient(to, anchor, p);
  if ((first > 0 && second > 0 && third > 0) || (first < 0 && second < 0 && third < 0)) return true;
  return std::min({squared_to_segment(p, anchor, from), squared_to_segment(p, from, to),
                   squared_to_segment(p, to, anchor)}) < margin * margin;
}

Cable CableStore::at_base(Vec2 base) {
  contacts_.push_back({{base}, -1, 0, 0, bounds_of(base, base)});
  return {static_cast<int>(contacts_.size()) - 1, base};
}

int CableStore::wrap(int last, const Bend& bend) {
  const Contact before = contacts_[last];
  contacts_.push_back({bend, last, before.length + distance(before.at, bend.at),
                       mix(before.name, 2 * bend.corner + (bend.turn > 0 ? 1 : 0)),
                       Bounds(before.bounds).add(bend.at)});
  return static_cast<int>(contacts_.size()) - 1;
}

CableRun CableStore::run(Cable cable) const {
  CableRun run{length(cable)};
  Vec2 next = cable.tip;
  for (int k = cable.last; contacts_[k].previous >= 0; k = contacts_[k].previous) {
    run.turning += angle_at(contacts_[contacts_[k].previous].at, contacts_[k].at, next);
    next = contacts_[k].at;
  }
  return run;
}

Cable CableStore::read(std::span<const Bend> polyline) {
  int last = at_base(polyline.front().at).last;
  for (const Bend& bend : polyline.subspan(1, polyline.size() - 2)) last = wrap(last, bend);
  return {last, polyline.back().at};
}

void CableStore::write(Cable cable, CablePolyline& polyline) const {
  polyline.clear();
  polyline.push_back({cable.tip});
  for (int k = cable.last; k >= 0; k = contacts_[k].previous) polyline.push_back(contacts_[k]);
  std::reverse(polyline.begin(), polyline.end());
}

Cable CableStore::drag(Cable cable, Vec2 to, std::vector<Swing>* swings) {
  int released = -1;
  // One straight move wraps and releases each corner at most once for each turn round it.
  for (int events = 4 * site_->corner_count() + 1024; events > 0; --events) {
    const Contact& anchor = contacts_[cable.last];
    const Vec2 pivot = anchor.at;
    const Vec2 here = cable.tip;
    const double sweep = orient(pivot, here, to);
    const int turn = sweep > 0 ? 1 : -1;

    // The first event, as a share of the way: the last bend straightens, or a corner is met.
    double first = 2;
    if (anchor.previous >= 0 && turn != anchor.turn) {
      const Vec2 before = contacts_[anchor.previous].at;
      const double end = anchor.turn * orient(before, pivot, to);
      const double begin = std::max(0.0, anchor.turn * orient(before, pivot, here));
      if (end < 0) first = begin / (begin - end);
    }
    const Site::Corner* met = nullptr;
    if (sweep != 0) {
      site_->corners().visit(std::array{pivot, here, to}, 0, [&](const Site::Corner& corner) {
        const double ahead = turn * orient(pivot, here, corner.at);
        const double behind = turn * orient(pivot, corner.at, to);
        if (ahead < 0 || behind <= 0 || turn * orient(here, to, corner.at) <= 0) return true;
        const double share = ahead / (ahead + behind);
        if (share < first && corner.id != anchor.corner && corner.id != released) {
          first = share;
          met = &corner;
        }
        return true;
      });
    }

    cable.tip = first > 1 ? to : lerp(here, to, first);
    if (swings != nullptr) swings->push_back({pivot, here, cable.tip});
    if (first > 1) break;
    if (met != nullptr) {
      cable.last = wrap(cable.last, {met->at, met->id, turn});
    } else {
      released = anchor.corner;
      cable.last = anchor.previous;
    }
  }
  return {cable.last, to};
}

bool CableStore::swings_freely(Cable cable, std::span<const Vec2> tips) const {
  const Contact& anchor = contacts_[cable.last];
  const Vec2 pivot = anchor.at;
  double stray2 = 0;
  double reach2 = squared(cable.tip - pivot);
  for (const Vec2 tip : tips) {
    if (anchor.previous >= 0 &&
        anchor.turn * orient(contacts_[anchor.previous].at, pivot, tip) < 0) {
      return false;
    }
    stray2 = std::max(stray2, squared_to_segment(tip, cable.tip, tips.back()));
    reach2 = std::max(reach2, squared(tip - pivot));
  }
  const auto untouched = [&](const Site::Corner& corner) {
    if (corner.id == anchor.corner || squared(corner.at - pivot) > reach2) return true;
    const double side = orient(pivot, cable.tip, corner.at);
    return std::ranges::all_of(tips,
                               [&](Vec2 tip) { return side * orient(pivot, tip, corner.at) > 0; });
  };
  return site_->corners().visit(std::array{pivot, cable.tip, tips.back()}, std::sqrt(stray2),
                                untouched);
}

double CableStore::distance_to(Cable cable, Vec2 p, int from) const {
  const Contact* contact = &contacts_[cable.last];
  double least = squared_to_segment(p, contact->at, cable.tip);
  while (contact->previous >= std::max(0, from) && squared_to_box(p, contact->bounds) < least) {
    const Contact* before = &contacts_[contact->previous];
    least = std::min(least, squared_to_segment(p, before->at, contact->at));
    contact = before;
  }
  return std::sqrt(least);
}

double cable_length(std::span<const Bend> cable) {
  double length = 0;
  for (std::size_t k = 1; k < cable.size(); ++k) length += distance(cable[k - 1].at, cable[k].at);
  return length;
}

CableRun run_of(std::span<const Bend> cable) {
  CableRun run{cable_length(cable)};
  for (std::size_t k = 2; k < cable.size(); ++k) {
    run.turning += angle_at(cable[k - 2].at, cable[k - 1].at, cable[k].at);
  }
  return run;
}

bool same_corners(std::span<const Bend> first, std::span<const Bend> second) {
  return std::ranges::equal(first, second, [](const Bend& a, const Bend& b) {
    return a.corner == b.corner && a.turn == b.turn;
  });
}

bool cables_cross(std::span<const Bend> first, std::span<const Bend> second) {
  for (int i = 1; i < std::ssize(first); ++i) {
    const Bend& a = first[i - 1];
    const Bend& b = first[i];
    const Bounds box = bounds_of(a.at, b.at);
    for (int j = 1; j < std::ssize(second); ++j) {
      const Bend& c = second[j - 1];
      const Bend& d = second[j];
      if (!box.meets(bounds_of(c.at, d.at))) continue;
      if (same_corner(b, d)) {
        if (crosses_at_run(first, i, second, j)) return true;
      } else if (!same_corner(a, c) && !same_corner(a, d) && !same_corner(b, c) &&
                 segments_cross(a.at, b.at, c.at, d.at)) {
        return true;
      }
    }
  }
  return false;
}

double squared_to_cable(Vec2 a, Vec2 b, std::span<const Bend> polyline, double limit) {
  const Bounds box = bounds_of(a, b).grown(limit);
  double least = limit * limit;
  for (std::size_t k = 1; k < polyline.size(); ++k) {
    const Vec2 c = polyline[k - 1].at;
    const Vec2 d = polyline[k].at;
    if (box.meets(bounds_of(c, d))) least = std::min(least, squared_between_segments(a, b, c, d));
  }
  return least;
}

}  // namespace tetherplan
