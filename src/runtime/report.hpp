#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tetherplan/agent.hpp"

namespace tetherplan::runtime {

enum class Severity {
  ok,
  warning,  ///< The robot is not getting on with its goal.
  error,    ///< It takes an operator to put right.
};

/// All that a node has to say about itself.
struct Report {
  Status status;
  std::string phase;    ///< Such as "landing" or "shutting down". It may be empty.
  std::string mission;  ///< Such as "goal 1 of 2" or "done". Empty if it is flying none.
  std::vector<std::string> awaited;  ///< Who keeps the mission from its next goals.
  std::optional<Vec3> goal;
  std::map<std::string, std::string> problems;  ///< Messages by kind.

  Severity severity() const;

  /// In one line.
  std::string words() const;
};

}  // namespace tetherplan::runtime
