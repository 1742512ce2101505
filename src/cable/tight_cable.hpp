#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "geometry/site.hpp"
#include "world/ceiling.hpp"

namespace tetherplan {

/// A point of a tight cable: its base, a corner that it bends round, or its robot.
struct Bend {
  Vec2 at;
  int corner = -1;  ///< The site's id, or -1 at an end.
  int turn = 0;     ///< +1 if the cable turns left here on its way out, -1 if right.
};

/// A tight cable written out from base to robot.
using CablePolyline = std::vector<Bend>;

/// Where a tight cable touches the site (the paper's contact point), and all of it up to there.
struct Contact : Bend {
  int previous = -1;       ///< Towards the base, or -1 at the base.
  double length = 0;       ///< From the base [m].
  std::uint64_t name = 0;  ///< Equal for cables with the same contacts.
  Bounds bounds;           ///< Of the cable from the base.
};

/// A cable pulled tight: the shortest path from base to robot that passes the obstacles on the
/// same sides as the robot did. Its contacts live in a `CableStore`.
struct Cable {
  int last = 0;  ///< The contact nearest the robot.
  Vec2 tip;
};

/// The triangle that the last stretch of a cable sweeps while its robot moves in a straight line.
struct Swing {
  Vec2 anchor;
  Vec2 from;
  Vec2 to;

  /// Whether the triangle comes within `margin` of the point.
  bool covers(Vec2 p, double margin) const;
};

/// Holds the contacts of many cables. Those that start alike share them, so a search can keep a
/// cable in every node for the price of an index.
class CableStore {
 public:
  explicit CableStore(const Site& site, std::size_t room = 256) : site_(&site) {
    contacts_.reserve(room);
  }

  /// Forgets every cable made since `size()` was `count`.
  void shrink(std::size_t count) { contacts_.resize(count); }
  std::size_t size() const { return contacts_.size(); }
  const Contact& operator[](int index) const { return contacts_[index]; }

  /// A cable of no length.
  Cable at_base(Vec2 base);
  Cable read(std::span<const Bend> polyline);
  void write(Cable cable, CablePolyline& polyline) const;

  /// Follows the robot in a straight line, wrapping and releasing corners in the order in which
  /// that happens (the paper's Algorithm 4, on the real corners). Appends to `swings` if given.
  /// @pre The line meets no obstacle.
  Cable drag(Cable cable, Vec2 to, std::vector<Swing>* swings = nullptr);

  /// True only if dragging the cable to each tip in turn wraps and releases nothing. It costs about
  /// as much as one `drag`.
  bool swings_freely(Cable cable, std::span<const Vec2> tips) const;

  /// On the ground [m].
  double length(Cable cable) const {
    return contacts_[cable.last].length + distance(contacts_[cable.last].at, cable.tip);
  }
  CableRun run(Cable cable) const;
  std::uint64_t name(Cable cable) const { return contacts_[cable.last].name; }
  bool straight(Cable cable) const { return contacts_[cable.last].previous < 0; }

  /// From the point to the nearest part of the cable [m].
  /// @param from One of its contacts, to leave out the part between that and the base.
  double distance_to(Cable cable, Vec2 p, int from = -1) const;

  /// The last contact that two cables share. @pre One was dragged from the other.
  int shared_contact(int first, int second) const {
    // A contact is stored after the one before it.
    while (first != second) {
      int& later = first > second ? first : second;
      later = contacts_[later].previous;
    }
    return first;
  }

 private:
  int wrap(int last, const Bend& bend);

  const Site* site_;
  std::vector<Contact> contacts_;
};

/// On the ground [m].
double cable_length(std::span<const Bend> cable);

CableRun run_of(std::span<const Bend> cable);

/// Whether two tight cables go round the same corners, in the same way.
bool same_corners(std::span<const Bend> first, std::span<const Bend> second);

/// Whether two tight cables cross. Cables that share corners cross only if they leave those
/// corners on the other sides of each other than they came.
bool cables_cross(std::span<const Bend> first, std::span<const Bend> second);

/// From a segment to the nearest part of the cable, squared, or `limit` squared if that is less.
double squared_to_cable(Vec2 a, Vec2 b, std::span<const Bend> polyline, double limit);

}  // namespace tetherplan
