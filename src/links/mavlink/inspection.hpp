#pragma once

#include <initializer_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "links/mavlink/parameters.hpp"

namespace tetherplan::mavlink {

/// The kinds of demand that are made of parameters, and the words for one that is not met.
class Inspection {
 public:
  /// Releases rename parameters, and change their units.
  struct Name {
    const char* text;
    double unit = 1;  ///< In SI units.
  };
  using Names = std::initializer_list<Name>;

  struct Setting {
    std::string name;
    double value = 0;  ///< In SI units.
    double unit = 1;

    /// Such as "WPNAV_ACCEL 250".
    std::string words() const;
  };

  explicit Inspection(Parameters& parameters) : parameters_(parameters) {}

  /// Under the first of its names that the firmware has.
  std::optional<Setting> find(Names names);

  /// The same, for one that every release has.
  std::optional<Setting> require(Names names);

  /// Whether it is there and above zero.
  bool is_on(const char* name);

  /// If the firmware has it, it is one of the values allowed. The first of those is recommended.
  /// @param harm What the others do, as in "which `harm`".
  void choice(const char* name, std::initializer_list<int> allowed, std::string_view harm);

  /// @param need As in "too little for `need`".
  void at_least(const std::optional<Setting>& setting, double least, std::string_view need);

  /// @param better In SI units.
  void refuse(const Setting& setting, std::string_view harm, double better);
  void refuse(const std::string& kind, std::string message);

  /// Messages by kind.
  const std::map<std::string, std::string>& misfits() const { return misfits_; }

 private:
  Parameters& parameters_;
  std::map<std::string, std::string> misfits_;
};

/// To a multiple of `step`, upwards but for rounding errors.
double round_up(double value, double step);

}  // namespace tetherplan::mavlink
