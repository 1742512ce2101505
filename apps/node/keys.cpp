// Makes a team's keystore.

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <map>

#include "io/descriptor.hpp"
#include "io/text.hpp"
#include "links/ros2/access_rules.hpp"
#include "links/ros2/keystore.hpp"
#include "links/ros2/topic_names.hpp"
#include "node/commands.hpp"

namespace tetherplan::node {
namespace {

namespace fs = std::filesystem;
using namespace ros2;
using runtime::Roster;

constexpr std::time_t day = 86'400;           // [s]
constexpr std::time_t head_start = 30 * day;  // For a robot whose clock is not set yet.
constexpr std::time_t lifetime = 3650 * day;

/// What each enclave may not publish.
std::map<std::string, std::vector<std::string>> prohibitions(const Roster& roster) {
  std::map<std::string, std::vector<std::string>> forbidden{
      {team_enclave, {}},
      {operator_enclave, {dds_name(team_topic("messages")), dds_name(team_topic("beacons"))}}};
  for (std::size_t robot = 0; robot < roster.size(); ++robot) {
    std::vector<std::string>& own = forbidden[robot_enclave(roster.id(robot))];
    for (std::size_t other = 0; other < roster.size(); ++other) {
      if (other != robot) own.push_back(dds_name(topic(roster.id(other), "*")));
    }
    for (const char* leaf : {"odom", "setpoint", "cmd_vel", "status"}) {
      forbidden[operator_enclave].push_back(dds_name(topic(roster.id(robot), leaf)));
    }
  }
  return forbidden;
}

/// A private key is never readable by others, not even for a moment.
void put(const fs::path& file, std::string_view content) {
  const mode_t mode = file.string().ends_with("key.pem") ? 0600 : 0644;
  fs::create_directories(file.parent_path());
  const Descriptor out(open(file.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
  const auto fail = [] { throw std::system_error(errno, std::generic_category()); };
  if (!out.is_open()) fail();
  while (!content.empty()) {
    const ssize_t written = write(out.get(), content.data(), content.size());
    if (written < 0) fail();
    content.remove_prefix(static_cast<std::size_t>(written));
  }
  if (fsync(out.get()) != 0) fail();
}

/// Where SROS 2 has links this has copies, so that an enclave can be taken to its robot alone.
void fill(const fs::path& keystore, const Roster& roster) {
  const std::time_t now = std::time(nullptr);
  const Validity validity{now - head_start, now + lifetime};
  const Identity authority("tetherplan", validity, nullptr);
  for (const std::string name : {"ca", "identity_ca", "permissions_ca"}) {
    put(keystore / "public" / (name + ".cert.pem"), authority.certificate());
    put(keystore / "private" / (name + ".key.pem"), authority.private_key());
  }
  fs::permissions(keystore / "private", fs::perms::owner_all);
  const std::string governance = authority.sign(governance_xml());
  put(keystore / "enclaves/governance.xml", governance_xml());
  put(keystore / "enclaves/governance.p7s", governance);

  for (const auto& [name, forbidden] : prohibitions(roster)) {
    const Enclave files(keystore, name);
    const Identity holder(name, validity, &authority);
    const std::string permissions = permissions_xml(name, validity, forbidden);
    put(files.identity_ca, authority.certificate());
    put(files.permissions_ca, authority.certificate());
    put(files.certificate, holder.certificate());
    put(files.private_key, holder.private_key());
    put(files.governance, governance);
    put(files.permissions, authority.sign(permissions));
    put(files.folder + "/permissions.xml", permissions);
  }
}

/// Fills a folder beside it that only the owner can enter, and renames that. A rename replaces
/// nothing but an empty folder.
void create(const fs::path& keystore, const Roster& roster) {
  fs::create_directories(keystore.parent_path());
  std::string draft = (keystore.parent_path() / ".keys-XXXXXX").string();
  if (mkdtemp(draft.data()) == nullptr) throw std::system_error(errno, std::generic_category());
  try {
    fill(draft, roster);
    fs::rename(draft, keystore);
  } catch (...) {
    std::error_code ignored;
    fs::remove_all(draft, ignored);
    throw;
  }
}

}  // namespace

int make_keys(const Scenario& scenario, const std::string& folder, const Terminal& terminal) {
  const Roster roster(scenario);
  try {
    fs::path keystore = fs::weakly_canonical(fs::absolute(folder));
    if (!keystore.has_filename()) keystore = keystore.parent_path();
    if (fs::exists(keystore) && !(fs::is_directory(keystore) && fs::is_empty(keystore))) {
      throw Error(fmt::format("{}: already exists, and keys are never replaced. Name a new folder",
                              printable(folder)));
    }
    create(keystore, roster);
  } catch (const std::system_error& error) {
    throw Error(
        fmt::format("{}: cannot be written: {}", printable(folder), error.code().message()));
  }
  const auto tell = [&](const std::string& holder, const std::string& enclave) {
    terminal.print(fmt::format("{}: {}", holder, Enclave(folder, enclave).folder));
  };
  for (std::size_t robot = 0; robot < roster.size(); ++robot) {
    tell(roster.name(robot), robot_enclave(roster.id(robot)));
  }
  tell("send, retire and consoles", operator_enclave);
  tell("team", team_enclave);
  terminal.print(fmt::format("Give each machine only its own. Keep {} to yourself: it makes keys",
                             (fs::path(folder) / "private").string()));
  return 0;
}

}  // namespace tetherplan::node
