#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "node/dds.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::node {

/// Takes one line for a person to read.
using Print = std::function<void(const std::string&)>;

/// All that a node has to say about itself.
struct Report {
  Status status;
  std::string phase;    ///< Such as "landing" or "shutting down". It may be empty.
  std::string mission;  ///< Such as "goal 1 of 2" or "done". Empty if it is flying none.
  std::vector<std::string> awaited;  ///< Who keeps the mission from its next goals.
  std::optional<Vec3> goal;
  std::map<std::string, std::string> problems;  ///< Messages by kind.

  /// In one line.
  std::string words() const;
};

/// Puts reports on the `status` topic, and prints those that are news.
class Reporter {
 public:
  Reporter(const Participant& participant, const std::string& topic, std::string robot,
           std::string frame, Print print);

  void update(double now, const Report& report);

 private:
  void publish(double now, const Report& report) const;

  Writer<ros::DiagnosticArray> writer_;
  std::string robot_;
  std::string frame_;
  Print print_;
  std::string published_;  ///< The gist of the last report that was.
  std::string printed_;
  double next_publication_ = 0;
  double next_print_ = 0;
};

}  // namespace tetherplan::node
