#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/field.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// Reads a scenario's points, which are [x, y], [x, y, z] or {lat, lon, z}.
class PointReader {
 public:
  /// @param origin The scenario's key of that name, which may be absent.
  explicit PointReader(const Field& origin);

  /// Unset if it is absent or at fault.
  const std::optional<GeoPoint>& origin() const { return origin_; }

  /// Whether the value is meant as a point.
  static bool is_point(const Field& field);

  /// Is `unreadable` if there is a problem.
  Vec3 read(const Field& field);

  /// The keys of the places that were unreadable for a reason that stands under another key.
  const std::vector<std::string>& unplaced() const { return unplaced_; }

 private:
  std::optional<Vec3> read_place(const Field& field);

  std::optional<GeoPoint> origin_;
  bool origin_is_explained_;  ///< If it is unset, a problem says why.
  std::vector<std::string> unplaced_;
};

}  // namespace tetherplan
