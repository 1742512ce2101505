#include "local/reference_path.hpp"

namespace tetherplan {

void ReferencePath::add(const Waypoint& next, double stride) {
  const Vertex last = vertices_.back();
  const double length = distance(last.at, next.at);
  const double pieces = std::max(limits_.pieces_for(next.at - last.at), length / stride);
  vertices_.push_back({next, last.along + length, last.pieces + pieces, stride});
}

double ReferencePath::stride_from(double along, double last) const {
  double longest = infinity;
  for (std::size_t k = ahead(along - last); k < vertices_.size(); ++k) {
    longest =
        std::min(longest, std::max(vertices_[k].stride, (vertices_[k - 1].along - along) / 2));
  }
  return longest;
}

std::size_t ReferencePath::ahead(double along) const {
  std::size_t k = 1;
  while (k + 1 < vertices_.size() && vertices_[k].along < along) ++k;
  return k;
}

double ReferencePath::share(std::size_t k, double along) const {
  const double span = vertices_[k].along - vertices_[k - 1].along;
  return span > 0 ? std::clamp((along - vertices_[k - 1].along) / span, 0.0, 1.0) : 1.0;
}

double ReferencePath::pieces_to(double along) const {
  const std::size_t k = ahead(along);
  return std::lerp(vertices_[k - 1].pieces, vertices_[k].pieces, share(k, along));
}

Vec2 ReferencePath::at(double along) const {
  const std::size_t k = ahead(along);
  if (along >= vertices_[k].along) return vertices_[k].at;
  return lerp(vertices_[k - 1].at, vertices_[k].at, share(k, along));
}

Vec2 ReferencePath::heading(double along) const {
  const std::size_t k = ahead(along);
  return unit(vertices_[k].at - vertices_[k - 1].at);
}

double ReferencePath::level(double along) const {
  return along >= length() ? end().level : vertices_[ahead(along)].level;
}

double ReferencePath::next_vertex(double along) const {
  return vertices_[ahead(along + 1e-9)].along;
}

Interval ReferencePath::within(const Bounds& box, Interval range) const {
  Interval found{infinity, -infinity};
  for (std::size_t k = ahead(range.low);
       k < vertices_.size() && vertices_[k - 1].along <= range.high; ++k) {
    const Vertex& a = vertices_[k - 1];
    const Vertex& b = vertices_[k];
    double from = share(k, range.low);
    double to = share(k, range.high);
    if (!clip(a.at, b.at, box, from, to)) continue;
    found = {std::min(found.low, std::lerp(a.along, b.along, from)),
             std::lerp(a.along, b.along, to)};
  }
  return found;
}

double ReferencePath::nearest(Vec2 p, Interval range) const {
  double best = range.low;
  double least = infinity;
  for (std::size_t k = ahead(range.low);
       k < vertices_.size() && vertices_[k - 1].along <= range.high; ++k) {
    const Vertex& a = vertices_[k - 1];
    const Vertex& b = vertices_[k];
    const double s =
        std::clamp(nearest_share(p, a.at, b.at), share(k, range.low), share(k, range.high));
    const double gap = squared(p - lerp(a.at, b.at, s));
    if (gap <= least) {
      least = gap;
      best = std::lerp(a.along, b.along, s);
    }
  }
  return best;
}

}  // namespace tetherplan
