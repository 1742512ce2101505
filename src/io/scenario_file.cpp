#include "io/scenario_file.hpp"

#include <set>

#include "io/input.hpp"
#include "io/limits.hpp"
#include "io/scenario_keys.hpp"
#include "io/scenario_repair.hpp"
#include "io/text.hpp"
#include "io/validate.hpp"

namespace tetherplan {
namespace {

/// Whether the key, or one that it lies under, is in the set.
bool is_under(std::string_view key, const std::set<std::string, std::less<>>& keys) {
  while (!keys.contains(key)) {
    if (key.empty()) return false;
    key = parent_key(key);
  }
  return true;
}

}  // namespace

ScenarioFile::ScenarioFile(const std::filesystem::path& file)
    : ScenarioFile(file, read_file(file, limits::yaml_bytes)) {}

ScenarioFile::ScenarioFile(const std::filesystem::path& file, std::string bytes)
    : name_(file.string()), document_(std::move(bytes), name_) {
  auto reading = read_scenario_keys(Field(document_, problems_), file.parent_path());
  if (!reading) return;
  scenario_ = std::move(reading->scenario);
  validate(reading->own_obstacles, reading->unplaced);
}

void ScenarioFile::validate(std::size_t own_obstacles, const std::vector<std::string>& unplaced) {
  std::set<std::string, std::less<>> reported(unplaced.begin(), unplaced.end());
  for (const Problem& problem : problems_) reported.insert(problem.key);
  // Without its map, a scenario that leaves out the workspace has none.
  if (reported.contains("map") && !document_.locate("workspace").exact)
    reported.insert("workspace");

  const Problems found = find_problems(scenario_, own_obstacles);
  for (const Problem& problem : found) {
    Problem placed = located(problem);
    if (is_under(problem.key, reported) || is_under(placed.key, reported)) continue;
    problems_.push_back(std::move(placed));
  }
  if (!found.empty()) file_index_ = drop_faulty_parts(scenario_, found);
  can_plan_ = found.empty() || find_problems(scenario_, 0).empty();
}

Problem ScenarioFile::from_host(std::string_view key, std::string_view reason) const {
  for (std::size_t k = 0; k < file_index_.size(); ++k) {
    const std::string robot = item_key("robots", k);
    if (!key.starts_with(robot)) continue;
    return located(
        {item_key("robots", file_index_[k]).append(key.substr(robot.size())), printable(reason)});
  }
  return located({std::string(key), printable(reason)});
}

Problem ScenarioFile::located(Problem problem) const {
  const YamlDocument::Place place = document_.locate(problem.key);
  problem.line = place.line;
  const std::size_t dot = problem.key.find('.');
  if (!place.exact && problem.key.starts_with("robots[") && dot != std::string::npos) {
    const std::string inherited = "defaults" + problem.key.substr(dot);
    if (const auto source = document_.locate(inherited); source.exact) {
      return {inherited, std::move(problem.reason), source.line};
    }
  }
  return problem;
}

std::string ScenarioFile::message(std::string_view key, std::string_view reason) const {
  return describe(name_, from_host(key, reason));
}

void ScenarioFile::add_problem(std::string_view key, std::string_view reason) {
  problems_.push_back(from_host(key, reason));
}

std::vector<std::string> ScenarioFile::problems() const {
  return split_lines(describe(name_, problems_));
}

void ScenarioFile::require_no_problems() const {
  if (!problems_.empty()) throw Error(describe(name_, problems_));
}

std::string goal_key(std::size_t robot, std::size_t goal) {
  return item_key(item_key("robots", robot) + ".goals", goal);
}

Scenario load_scenario(const std::filesystem::path& file) {
  const ScenarioFile source(file);
  source.require_no_problems();
  return source.scenario();
}

}  // namespace tetherplan
