#include "io/scenario_file.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "io/input.hpp"
#include "io/limits.hpp"
#include "io/scenario_keys.hpp"
#include "io/text.hpp"
#include "io/validate.hpp"

namespace tetherplan {
namespace {

/// Whether the key, or one that it lies under, is in the set.
bool is_under(std::string_view key, const std::set<std::string, std::less<>>& keys) {
  while (!keys.contains(key)) {
    if (key.empty()) return false;
    const std::size_t step = key.find_last_of(".[");
    key = key.substr(0, step == std::string_view::npos ? 0 : step);
  }
  return true;
}

/// Whether reachable goals stay reachable whatever is wrong with the key.
bool is_beside_planning(std::string_view key) {
  constexpr std::array<std::string_view, 4> parts{"network", "events", "physics",
                                                  "mission.time_limit"};
  return std::any_of(parts.begin(), parts.end(), [&](auto part) { return key.starts_with(part); });
}

}  // namespace

ScenarioFile::ScenarioFile(const std::filesystem::path& file)
    : ScenarioFile(file, read_file(file, limits::yaml_bytes)) {}

ScenarioFile::ScenarioFile(const std::filesystem::path& file, std::string bytes)
    : name_(file.string()), document_(std::move(bytes), name_) {
  auto reading = read_scenario_keys(Field(document_, problems_), file.parent_path());
  if (!reading) return;
  scenario_ = std::move(reading->scenario);
  validate(reading->own_obstacles);
}

void ScenarioFile::validate(std::size_t own_obstacles) {
  std::set<std::string, std::less<>> reported;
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
  can_plan_ = std::all_of(found.begin(), found.end(),
                          [](const Problem& problem) { return is_beside_planning(problem.key); });
  if (can_plan_ && !found.empty()) {
    scenario_.network = {};
    scenario_.events = {};
    scenario_.physics = {};
    scenario_.mission.time_limit = Mission{}.time_limit;
  }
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
  return describe(name_, located({std::string(key), printable(reason)}));
}

void ScenarioFile::add_problem(std::string_view key, std::string_view reason) {
  problems_.push_back(located({std::string(key), printable(reason)}));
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
