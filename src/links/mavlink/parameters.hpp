#pragma once

#include <map>
#include <optional>
#include <string>

#include "links/mavlink/codec.hpp"

namespace tetherplan::mavlink {

/// An autopilot's parameters, fetched as they are asked for and then kept up to date.
class Parameters {
 public:
  /// @param bytewise Whole numbers come in the bytes of a float, as PX4 sends them.
  explicit Parameters(bool bytewise) : bytewise_(bytewise) {}

  /// Nothing until the autopilot has answered. From now on it is fetched.
  std::optional<double> find(const std::string& name) { return entries_[name].value; }

  /// Whether each has come, or has been asked for so often that the firmware must lack it.
  bool complete() const;

  /// Sends a request if one is due.
  void advance(double now, Outbox& outbox);
  void receive(const mavlink_param_value_t& message);

  /// Whether anything has been learnt. Reading clears it.
  bool take_news();

 private:
  struct Entry {
    std::optional<double> value;
    int tries = 0;
    double asked_at = 0;  ///< [s]

    bool settled() const;
  };

  bool bytewise_;
  std::map<std::string, Entry> entries_;
  double asked_at_ = 0;  ///< [s]
  bool news_ = true;
};

}  // namespace tetherplan::mavlink
