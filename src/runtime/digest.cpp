#include "runtime/digest.hpp"

#include <fmt/format.h>

#include <string>

namespace tetherplan::runtime {

std::uint32_t digest(std::string_view text) {
  std::uint32_t hash = 2166136261U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
  return hash;
}

std::uint32_t mission_digest(const Scenario& scenario) {
  std::string text = scenario.mission.together ? "together" : "apart";
  if (scenario.tether_model == TetherModel::taut) text += " taut";
  const auto add = [&text](Vec3 p) { text += fmt::format(" {} {} {}", p.x, p.y, p.z); };
  for (const Robot& robot : scenario.robots) {
    text += fmt::format("\n{} {} {}", robot.name, robot.base.x, robot.base.y);
    if (robot.base_height != 0) text += fmt::format(" {}", robot.base_height);
    add(robot.start);
    for (const Goal& goal : robot.goals) add(goal.home ? robot.start : goal.position);
  }
  return digest(text);
}

}  // namespace tetherplan::runtime
