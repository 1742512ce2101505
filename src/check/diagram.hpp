#pragma once

#include <array>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "check/taut_string.hpp"

namespace tetherplan::checker {

/// A place where two cables can meet. Cables that meet again beyond an obstacle do so at another
/// place: the loop out along the first and back along the second has another word.
struct Meeting {
  int first = 0;  ///< The lower number.
  int second = 0;
  Fingerprint loop;
  friend auto operator<=>(const Meeting&, const Meeting&) = default;
};

/// The two linking numbers of a meeting: the signed crossings with the first cable on top, and
/// with the second. No sliding of the cables changes them while the four ends stay put. Tight
/// strings cross once at most at a meeting, so their sum is -1, 0 or 1.
struct Linking {
  std::array<int, 2> on_top{};

  /// Each cable passes over the other, so that they cannot both be tight.
  bool hooked() const { return on_top[0] * on_top[1] < 0; }
  /// How often the cables pass each other.
  int passes() const { return std::abs(on_top[0]) + std::abs(on_top[1]); }
};

/// Where two strings cross.
struct Crossing {
  Dot at;
  std::array<double, 2> along{};  ///< From the base of the meeting's first cable, and second [m].
};

/// A team's cables as a knot diagram: taut strings that pass through each other freely, and the
/// linking numbers that real cables would have.
class Diagram {
 public:
  /// Every robot starts on its base. `pegs` must outlive the diagram.
  Diagram(const Pegs& pegs, std::span<const Dot> bases);

  /// Moves one robot in a straight line while the others stand still.
  void move(int robot, Dot to);

  std::span<const TautString> strings() const { return strings_; }

  /// The meetings whose linking numbers are not both zero.
  const std::map<Meeting, Linking>& links() const { return links_; }

  /// Grows whenever `links` changes.
  std::size_t revision() const { return revision_; }

  /// Nothing if the strings do not cross there, or do so only while running together on pegs.
  std::optional<Crossing> find_crossing(const Meeting& meeting) const;

  /// The robots from the top cable down, or nothing if the cables do not lie in layers.
  std::optional<std::vector<int>> layers() const;

 private:
  class Sweep;

  /// Adds a crossing of `sign`, as seen from cable a, between the paths with these words.
  void link(int a, const Fingerprint& a_word, int b, const Fingerprint& b_word, int top, int sign);

  const Pegs* pegs_;
  std::vector<TautString> strings_;
  std::map<Meeting, Linking> links_;
  std::size_t revision_ = 0;
  std::vector<Dot> before_;  // The moving string's points before the move.
};

}  // namespace tetherplan::checker
