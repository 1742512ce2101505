#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

#include "links/ros2/network_options.hpp"

// A keystore in SROS 2's layout. An enclave is one holder's folder of keys, with a name like a ROS
// namespace.
namespace tetherplan::ros2 {

/// Cyclone reads no rules that name a later one.
inline constexpr std::uint32_t last_secure_domain = 230;

/// No robot can have these, since none may be called "tetherplan".
inline constexpr const char* team_enclave = "/tetherplan";
inline constexpr const char* operator_enclave = "/tetherplan/operator";

inline std::string robot_enclave(const std::string& robot_id) { return "/" + robot_id; }

/// The name of the enclave for the process's role.
std::string enclave_of(const NetworkOptions& options);

/// The paths of an enclave's files.
struct Enclave {
  Enclave(const std::filesystem::path& keystore, const std::string& name);

  std::string folder;
  std::string identity_ca = folder + "/identity_ca.cert.pem";
  std::string permissions_ca = folder + "/permissions_ca.cert.pem";
  std::string certificate = folder + "/cert.pem";
  std::string private_key = folder + "/key.pem";
  std::string governance = folder + "/governance.p7s";
  std::string permissions = folder + "/permissions.p7s";
};

/// With absolute paths.
/// @throws Error if one of its files cannot be read.
Enclave open_enclave(const std::filesystem::path& keystore, const std::string& name);

}  // namespace tetherplan::ros2
