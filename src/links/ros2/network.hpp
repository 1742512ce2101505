#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "links/ros2/keystore.hpp"
#include "links/ros2/network_options.hpp"
#include "links/ros2/reach.hpp"

namespace tetherplan::ros2 {

/// The domain that the options or ROS_DOMAIN_ID name.
/// @throws Error if it is not a number from 0 to 232.
std::uint32_t domain_id(const NetworkOptions& options);

class FastDds;

/// This process's place on a DDS network. Participants must not outlive it.
class Domain {
 public:
  /// @param team Makes no difference: every port of the domain is called on.
  /// @throws Error for an unknown interface or peer, a missing key, or if DDS cannot start.
  explicit Domain(const NetworkOptions& options, std::size_t team = 0);
  Domain(const Domain&) = delete;
  Domain& operator=(const Domain&) = delete;
  ~Domain();

  std::uint32_t id() const { return id_; }
  const Reach& reach() const { return reach_; }
  const std::optional<Enclave>& keys() const { return keys_; }

  /// The process's one participant on Fast DDS, while any of its nodes has a use for it.
  std::weak_ptr<FastDds>& fast_dds() const { return fast_dds_; }

  /// Such as "ROS domain 0, on loopback only".
  const std::string& description() const { return description_; }

 private:
  std::uint32_t id_;
  Reach reach_;
  std::optional<Enclave> keys_;
  mutable std::weak_ptr<FastDds> fast_dds_;
  std::int32_t entity_ = 0;
  std::string description_;
};

}  // namespace tetherplan::ros2
