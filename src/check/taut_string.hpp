#pragma once

#include <array>
#include <span>
#include <vector>

#include "check/pegs.hpp"

namespace tetherplan::checker {

/// The shortest path from a base to a robot that passes the pegs as the robot did.
///
/// The robot's way is kept as a stack of gates, from which going back through a gate takes it off
/// again. The string is the shortest path through those gates, by the funnel algorithm (Lee and
/// Preparata, 1984). Each gate holds the funnel as it was there, so going back costs nothing, and
/// the result depends on the stack alone: no error builds up along a flight.
class TautString {
 public:
  /// The robot starts on the base. `pegs` must outlive the string.
  TautString(const Pegs& pegs, Dot base);

  /// Moves the robot in a straight line.
  void move_to(Dot robot);

  /// Base, bends, robot. Stretch k runs from point k to point k + 1.
  std::span<const Dot> points() const { return points_; }
  Dot base() const { return points_.front(); }
  Dot robot() const { return points_.back(); }
  double length() const { return length_to(points_.size() - 2, robot()); }

  /// From the base to a dot on a stretch [m].
  double length_to(std::size_t stretch, Dot at) const;

  /// The word of the whole string.
  const Fingerprint& word() const { return stack_.back().word; }

  /// The word from the base to where a stretch has this x.
  const Fingerprint& word_to(std::size_t stretch, std::int64_t x) const;

 private:
  /// A gate, or the base. The numbers are places in the stack.
  struct Entry {
    Gate gate;
    Dot at;
    Fingerprint word;           ///< Just past the gate.
    double length = 0;          ///< Of the shortest path to `at` [m].
    int previous = 0;           ///< On that path.
    int apex = 0;               ///< Every path onwards bends here.
    std::array<int, 2> tips{};  ///< The funnel's chains end here: pegs passed below, and above.
  };

  void pass(Gate gate);
  /// The last bend on the way to a dot beyond every gate.
  int last_bend(Dot target) const;

  const Pegs* pegs_;
  std::vector<Entry> stack_;
  std::vector<Dot> points_;
  std::vector<int> bends_;  // The place in the stack of each point but the robot.
};

}  // namespace tetherplan::checker
