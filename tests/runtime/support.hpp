#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <string>

#include "tetherplan/scenario.hpp"

namespace tetherplan::runtime {

/// Aircraft side by side, 4 m apart, each with a goal 3 m ahead and then home.
inline Scenario side_by_side(int robots) {
  Scenario scenario{.workspace = {{-10, -10, 0}, {20, 10, 3}}, .obstacles = {Box{{-5, 5}, {1, 1}}}};
  for (int i = 0; i < robots; ++i) {
    const double x = 4.0 * i;
    scenario.robots.push_back({.name = "r" + std::to_string(i + 1),
                               .base = {x, -2},
                               .start = {x, 0, 1},
                               .goals = {{{x, 3, 1.5}}, home},
                               .tether_length = 20,
                               .radius = 0.4,
                               .max_acceleration = {6, 6, 6},
                               .max_jerk = {20, 20, 20}});
  }
  return scenario;
}

/// Aircraft on taut cables: one on a roof that is 8 m high, and perhaps one on a truck. Seen from
/// above, their cables cross at their goals.
inline Scenario on_a_roof(int robots) {
  Scenario scenario{.workspace = {{-20, -20, 0}, {20, 20, 20}},
                    .obstacles = {Box{{0, 0}, {8, 8}, 8}, Circle{{-15, 15}, 0.5}},
                    .tether_model = TetherModel::taut};
  const auto add = [&](Vec3 base, double altitude, Vec3 goal) {
    scenario.robots.push_back({.name = "r" + std::to_string(scenario.robots.size() + 1),
                               .base = {base.x, base.y},
                               .start = {base.x, base.y, altitude},
                               .goals = {{goal}, home},
                               .tether_length = 30,
                               .radius = 0.4,
                               .tether_mass = 0.02,
                               .tether_tension = 20,
                               .base_height = base.z});
  };
  add({0, 0, 8.3}, 11, {13, 0, 16});
  if (robots > 1) add({10, -6, 1.5}, 4, {10, 4, 8});
  return scenario;
}

/// A folder that lasts as long as the test.
class Scratch {
 public:
  Scratch() : path_(testing::TempDir() + "tetherplan-node-XXXXXX") {
    if (mkdtemp(path_.data()) == nullptr) throw Error("cannot make " + path_);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  std::filesystem::path operator/(const std::string& name) const { return path_ + "/" + name; }

 private:
  std::string path_;
};

inline testing::AssertionResult contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << '"' << text << "\" lacks \"" << part << '"';
}

template <class Action>
testing::AssertionResult refuses(const Action& action, const std::string& reason) {
  try {
    action();
  } catch (const Error& error) {
    return contains(error.what(), reason);
  }
  return testing::AssertionFailure() << "no error; expected \"" << reason << '"';
}

}  // namespace tetherplan::runtime
