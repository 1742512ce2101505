#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "io/problem.hpp"
#include "io/yaml.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan {

/// A scenario together with where its keys stand, for a host that has problems of its own to add:
///
///     ScenarioFile file(path);
///     if (file.can_plan()) {
///       for (const auto& bad : unreachable_goals(world, file.scenario())) {
///         file.add_problem(goal_key(bad.robot, bad.goal), bad.status.message);
///       }
///     }
///     file.require_no_problems();
class ScenarioFile {
 public:
  /// @throws Error only if the file cannot be read or is not YAML. The rest become problems.
  explicit ScenarioFile(const std::filesystem::path& file);
  /// As if `file` held these bytes.
  ScenarioFile(const std::filesystem::path& file, std::string bytes);

  /// Whether `scenario` is valid. It can be so despite problems: the parts that are at fault, whole
  /// robots included, are then left out or eased. Keys that are passed in below are those of
  /// `scenario`, and come out as the file's.
  bool can_plan() const { return can_plan_; }
  const Scenario& scenario() const { return scenario_; }

  /// "file:line: key: reason".
  std::string message(std::string_view key, std::string_view reason) const;

  void add_problem(std::string_view key, std::string_view reason);
  /// Each as "file:line: key: reason", in the file's order.
  std::vector<std::string> problems() const;
  /// @throws Error with every problem, if there is any.
  void require_no_problems() const;

 private:
  Problem located(Problem problem) const;
  Problem from_host(std::string_view key, std::string_view reason) const;
  void validate(std::size_t own_obstacles, const std::vector<std::string>& unplaced);

  std::string name_;
  YamlDocument document_;
  Scenario scenario_;
  Problems problems_;
  std::vector<std::size_t> file_index_;  ///< Of each robot, if any part was left out.
  bool can_plan_ = false;
};

/// "robots[robot].goals[goal]"
std::string goal_key(std::size_t robot, std::size_t goal);

/// A scenario file that needs no other, and that loads as exactly this scenario.
/// @pre The scenario is valid.
std::string scenario_to_yaml(const Scenario& scenario);

}  // namespace tetherplan
