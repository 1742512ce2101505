#pragma once

#include <array>
#include <optional>
#include <vector>

#include "geometry/solid.hpp"

namespace tetherplan {

/// Obstacles with their heights, in a tree of boxes. A query costs the logarithm of their number.
class Skyline {
 public:
  struct Prism {
    std::vector<Vec2> ring;    ///< It may be concave, or empty.
    double height = infinity;  ///< [m]
  };

  Skyline() = default;
  explicit Skyline(std::vector<Prism> prisms);

  /// The index of a prism that the solid comes within `least` of, if there is one.
  /// @param before If given, the solid may come as near to each wall and roof as this one is.
  /// @pre Some of the solid is outside every prism that has no top.
  std::optional<int> touched_by(const Solid& solid, double least,
                                const Solid* before = nullptr) const;

  /// The index of a prism that the point is inside, if there is one.
  std::optional<int> around(Vec3 point) const;

  std::span<const Prism> prisms() const { return prisms_; }
  double height(int prism) const { return prisms_[prism].height; }

 private:
  struct Cuboid {
    Vec3 min{infinity, infinity, infinity};
    Vec3 max{-infinity, -infinity, -infinity};

    void add(Vec3 point);
    bool meets(const Cuboid& other) const;
    std::array<Vec3, 8> corners() const;
  };

  /// The wall that ends at one corner of a prism, or its roof.
  struct Face {
    static constexpr int roof = -1;
    int prism = 0;
    int corner = roof;
  };

  /// Its first child follows it. A leaf has no second, and one face.
  struct Node {
    Cuboid box;
    int second = 0;
    Face face;
  };

  struct Query;

  void build(std::span<Node> leaves);
  std::array<Vec3, 4> wall(Face face) const;
  double gap(const Solid& solid, Face face, double limit) const;
  std::optional<int> search(int index, const Query& query) const;

  std::vector<Prism> prisms_;
  std::vector<Node> nodes_;
};

}  // namespace tetherplan
