#pragma once

#include <set>
#include <string>
#include <vector>

#include "geometry/vec.hpp"
#include "tetherplan/check.hpp"

namespace tetherplan::testing {

/// An open site 60 m across with a robot for each pair of base and start, named a, b, c...
/// They fly 1 m up with ample cable, and each has the one goal `home`.
Scenario site_with(const std::vector<std::pair<Vec2, Vec2>>& bases_and_starts);

/// Writes a log in which one robot at a time flies smoothly from rest to rest, within the default
/// limits, with 20 samples a second.
class Script {
 public:
  explicit Script(const Scenario& scenario);

  /// Flies through each point in turn, at the robot's present altitude.
  Script& fly(int robot, const std::vector<Vec2>& points);
  /// The same in space.
  Script& visit(int robot, const std::vector<Vec3>& points);
  Script& wait(double seconds);

  Log log;

 private:
  void add_sample(int robot, const State& state);
};

/// The kinds of the verdict's faults.
std::set<std::string> kinds(const Verdict& verdict);

/// Whether any of the lines has the text in it.
bool mentions(const std::vector<std::string>& lines, const std::string& text);

using Kinds = std::set<std::string>;
using Names = std::vector<std::string>;

}  // namespace tetherplan::testing
