#pragma once

#include <map>
#include <string>

namespace tetherplan::runtime {

/// What has gone wrong lately, for the status. A problem lapses unless it is raised again.
class Problems {
 public:
  /// @param lifetime [s]
  explicit Problems(double lifetime) : lifetime_(lifetime) {}

  /// Replaces the earlier problem of this kind.
  void raise(double now, const std::string& kind, const std::string& message) {
    raised_[kind] = {message, now + lifetime_};
  }

  /// One that is raised at every tick for as long as it lasts, and so lapses at once.
  void raise_briefly(double now, const std::string& kind, const std::string& message) {
    raised_[kind] = {message, now};
  }

  /// Messages by kind.
  std::map<std::string, std::string> current(double now) const {
    std::map<std::string, std::string> found;
    for (const auto& [kind, problem] : raised_) {
      if (now <= problem.until) found[kind] = problem.message;
    }
    return found;
  }

 private:
  struct Problem {
    std::string message;
    double until = 0;
  };

  double lifetime_;
  std::map<std::string, Problem> raised_;
};

}  // namespace tetherplan::runtime
