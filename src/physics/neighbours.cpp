#include "physics/neighbours.hpp"

#include <utility>

namespace tetherplan::physics {
namespace {

constexpr std::size_t links_in_run = 10;

Bounds link_box(const Particle* link) { return bounds_of(flat(link[0].at), flat(link[1].at)); }

/// Calls `visit` with each segment among `particles` whose bounding box meets `box`.
template <class Visit>
void for_links_in(std::span<Particle> particles, const Bounds& box, Visit&& visit) {
  for (Particle& link : particles.first(particles.size() - 1)) {
    if (link_box(&link).meets(box)) visit(&link);
  }
}

}  // namespace

Neighbours::Neighbours(const CableModel& model, std::vector<Edge> edges)
    : model_(model), edges_(std::move(edges)) {
  std::vector<Bounds> boxes;
  boxes.reserve(edges_.size());
  for (const Edge& edge : edges_) boxes.push_back(bounds_of(edge.from, edge.to));
  edge_tree_.build(boxes);
}

void Neighbours::find(std::span<Cable> cables, bool collide) {
  pairs.clear();
  walls.clear();
  ends.clear();
  split_into_runs(cables);
  for (std::size_t k = 0; k < runs_.size(); ++k) find_walls(runs_[k], run_boxes_[k]);
  if (!collide || cables.size() < 2) return;

  run_tree_.build(run_boxes_);
  const double reach = 2 * (model_.radius + range());
  for (std::size_t k = 0; k < runs_.size(); ++k) {
    run_tree_.query(run_boxes_[k].grown(reach), [&](std::size_t other) {
      if (runs_[other].cable <= runs_[k].cable) return;
      find_pairs(runs_[k], runs_[other], run_boxes_[other], cables);
    });
  }
  for (std::size_t owner = 0; owner < cables.size(); ++owner) {
    find_ends(owner, true, cables);
    find_ends(owner, false, cables);
  }
}

void Neighbours::split_into_runs(std::span<Cable> cables) {
  runs_.clear();
  run_boxes_.clear();
  for (std::size_t cable = 0; cable < cables.size(); ++cable) {
    const std::span<Particle> all = cables[cable].particles();
    for (std::size_t first = 0; first + 1 < all.size(); first += links_in_run) {
      runs_.push_back({cable, all.subspan(first, std::min(links_in_run + 1, all.size() - first))});
      Bounds& box = run_boxes_.emplace_back();
      for (const Particle& p : runs_.back().particles) box.add(flat(p.at));
    }
  }
}

void Neighbours::find_walls(const Run& run, const Bounds& box) {
  const double reach = model_.obstacle_clearance + range();
  edge_tree_.query(box.grown(reach), [&](std::size_t index) {
    const Edge& edge = edges_[index];
    for_links_in(run.particles, bounds_of(edge.from, edge.to).grown(reach), [&](Particle* link) {
      walls.push_back({link, &edge});
    });
  });
}

void Neighbours::find_pairs(const Run& a, const Run& b, const Bounds& box_b,
                            std::span<const Cable> cables) {
  const double reach = 2 * (model_.radius + range());
  for_links_in(a.particles, box_b.grown(reach), [&](Particle* link) {
    if (at_shared_base(link, cables[a.cable], cables[b.cable])) return;
    for_links_in(b.particles, link_box(link).grown(reach), [&](Particle* other) {
      pairs.push_back({link, other, a.cable, b.cable});
    });
  });
}

void Neighbours::find_ends(std::size_t owner, bool base, std::span<const Cable> cables) {
  const std::span<const Particle> own = cables[owner].particles();
  const Particle& end = base ? own.back() : own.front();
  const Bounds near = Bounds{}.add(flat(end.at)).grown(model_.segment + 2 * range());
  run_tree_.query(near, [&](std::size_t index) {
    const Run& run = runs_[index];
    if (run.cable == owner) return;
    for_links_in(run.particles, near, [&](Particle* link) {
      if (!at_shared_base(link, cables[run.cable], cables[owner]))
        ends.push_back({link, &end, base});
    });
  });
}

/// Cables that leave one spot cannot be kept apart there.
bool Neighbours::at_shared_base(const Particle* link, const Cable& a, const Cable& b) const {
  return distance(a.anchor(), b.anchor()) < model_.segment &&
         distance(link[1].at, a.anchor()) < 2 * model_.segment;
}

}  // namespace tetherplan::physics
