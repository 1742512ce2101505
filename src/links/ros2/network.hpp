#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "links/ros2/network_options.hpp"

namespace tetherplan::ros2 {

/// The domain that the options or ROS_DOMAIN_ID name.
/// @throws Error if it is not a number from 0 to 232.
std::uint32_t domain_id(const NetworkOptions& options);

/// This process's place on a DDS network. Participants must not outlive it.
class Domain {
 public:
  /// @param team How many robots there are, all of which may run on this machine.
  /// @throws Error for an unknown interface or peer, or if DDS cannot start.
  Domain(const NetworkOptions& options, std::size_t team);
  Domain(const Domain&) = delete;
  Domain& operator=(const Domain&) = delete;
  ~Domain();

  std::uint32_t id() const { return id_; }

  /// Such as "ROS domain 0, on loopback only".
  const std::string& description() const { return description_; }

 private:
  std::uint32_t id_;
  std::int32_t entity_ = 0;
  std::string description_;
};

}  // namespace tetherplan::ros2
