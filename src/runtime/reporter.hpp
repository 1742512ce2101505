#pragma once

#include <functional>
#include <string>

#include "runtime/operator_link.hpp"
#include "runtime/report.hpp"
#include "runtime/settings.hpp"

namespace tetherplan::runtime {

/// Takes one line for a person to read.
using Print = std::function<void(const std::string&)>;

/// Publishes reports when they are due, and prints those that are news.
class Reporter {
 public:
  /// The link must outlive this.
  Reporter(OperatorLink& link, std::string robot, Print print, const Settings& settings);

  void update(double now, const Report& report);

 private:
  OperatorLink& link_;
  std::string robot_;
  Print print_;
  Settings settings_;
  std::string published_;  ///< The gist of the last report that was.
  std::string printed_;
  double next_publication_ = 0;  ///< [s]
  double next_print_ = 0;        ///< [s]
};

}  // namespace tetherplan::runtime
