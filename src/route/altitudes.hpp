#pragma once

#include <initializer_list>

#include "world/team.hpp"

/// The altitudes at which one robot can pass another. Going higher only brings its own cable nearer
/// to the other, and going lower only brings it nearer to the other's. So they form one interval,
/// and a robot can move straight up or down between any two of them.
namespace tetherplan {

inline constexpr Interval no_altitudes{infinity, -infinity};

/// Those in `range` at which `own` needs no more than `gap` from `other`.
/// @param likely It finds none unless one of these, or the other's own, will do. Any of these that
///        will do is in the result, however narrowly.
Interval altitudes_beside(const Team& team, const Airspace& own, const Airspace& other, double gap,
                          Interval range, std::initializer_list<double> likely);

/// The altitudes that suit all of several wishes, or the one midway between those that disagree.
inline Interval compromise(Interval wishes) {
  if (wishes.contains_any()) return wishes;
  const double middle = (wishes.low + wishes.high) / 2;
  return {middle, middle};
}

}  // namespace tetherplan
