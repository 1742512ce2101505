#include "links/ros2/keystore.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "io/descriptor.hpp"
#include "io/text.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan::ros2 {

std::string enclave_of(const NetworkOptions& options) {
  if (options.role == NetworkOptions::Role::robot) return robot_enclave(options.robot_id);
  return options.role == NetworkOptions::Role::team ? team_enclave : operator_enclave;
}

Enclave::Enclave(const std::filesystem::path& keystore, const std::string& name)
    : folder((keystore / "enclaves").string() + name) {}

Enclave open_enclave(const std::filesystem::path& keystore, const std::string& name) {
  Enclave keys(std::filesystem::absolute(keystore), name);
  for (const std::string& file : {keys.private_key, keys.certificate, keys.identity_ca,
                                  keys.permissions_ca, keys.governance, keys.permissions}) {
    if (access(file.c_str(), R_OK) == 0) continue;
    const std::string reason = system_reason();
    throw Error(
        fmt::format("{}: {}. The keystore needs the enclave {}, which 'tetherplan keys' makes",
                    printable(file), reason, name));
  }
  return keys;
}

}  // namespace tetherplan::ros2
