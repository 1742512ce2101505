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
