#pragma once

#include <span>
#include <utility>
#include <vector>

#include "search/explorer.hpp"

namespace tetherplan {

/// How hard to look for a refuge, and where first.
struct Resolve {
  double effort = 1;
  bool retreat = false;  ///< Prefer going back along the cable, from where the way out is the same.
  bool insist = false;   ///< Do not give up because other robots are in the way.
};

/// Decides topology before dynamics: finds a route in a homotopy class that the cable can reach
/// and the rule allows, or the cheapest set of robots that would have to give way.
class Guide {
 public:
  Guide(const Team& team, int robot, const Roadmap& roadmap, CableRule& rule);

  /// The shortest route with the site to itself, then priced in the outlook.
  bool plan_alone(const Outlook& outlook, const Target& target, Route& route);

  /// A route among the other robots that costs less than `dearest`. `effort` scales the work.
  bool plan_among(const Outlook& outlook, const Target& target, double dearest, double effort,
                  Route& route);

  /// Likewise, by way of the base. From there any cable can be laid on top of all the others, so
  /// this is the route that needs least of the robots below.
  bool plan_via_base(const Outlook& outlook, const Target& target, double dearest, double effort,
                     Route& route);

  /// A route to the nearest place that leaves the lanes open. `target` may be null.

  bool plan_refuge(const Outlook& outlook, const Target* target, Demands lanes,
                   const Resolve& resolve, Route& route);

  /// A route to somewhere roomier that needs nobody to move, picked partly by `chance`.
  bool plan_wander(const Outlook& outlook, std::uint64_t chance, Route& route);

  /// Works out the route's blockers, cost and levels afresh. If lanes are given, its end must
  /// leave them open. False if the route no longer works.
  bool review(const Outlook& outlook, Demands lanes, Route& route);

  /// The cable that the target lacks, altitude included, or nothing if no route leads there [m].
  std::optional<double> shortfall(const Outlook& outlook, const Target& target);

  Walker& walker() { return walker_; }
  std::uint64_t moves() const { return explorer_.moves(); }

 private:
  bool plan(const Outlook& outlook, const Quest& quest, Route& route);
  void finish(const Outlook& outlook, bool refuge, Route& route);
  void tighten(const Outlook& outlook);
  void skip_from(std::size_t k);
  bool shift(std::size_t k);
  bool as_good(const Stance& stance, std::size_t k) const;
  void replace(std::size_t k, const Stance& stance);
  int thorough() const { return 20 * roadmap_.size() + 4000; }

  int robot_;
  const Roadmap& roadmap_;
  Walker walker_;
  Explorer explorer_;
  std::vector<Vec2> path_;
  std::vector<Stance> stances_;  ///< Before each place of `path_`, and after the last.
  std::vector<std::pair<double, int>> options_;
  bool keeps_last_levels_ = false;  ///< A refuge may be one only at certain levels.
};

}  // namespace tetherplan
