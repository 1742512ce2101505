#include "links/ros2/network.hpp"

#include <dds/dds.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>
#include <cstdlib>

#include "io/text.hpp"
#include "links/ros2/loopback.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan::ros2 {
namespace {

constexpr std::uint32_t last_domain = 232;  // The ports of later ones pass 65535.

/// Fast DDS names only the machine's outward addresses, even to a process on the same machine, and
/// Cyclone will not send to those from the loopback interface. So on loopback it is given one
/// outward interface as well, whose packets `LoopbackFence` keeps inside the machine.
std::string return_path() {
  const auto address = outward_address();
  if (!address) return {};
  return fmt::format(R"(<NetworkInterface address="{}" priority="-1" multicast="false"/>)",
                     *address);
}

std::string cyclone_xml(const Reach& reach, std::uint32_t domain, bool known_port) {
  std::string interfaces;
  for (const std::string& address : reach.interfaces) {
    interfaces += fmt::format(R"(<NetworkInterface address="{}"/>)", address);
  }
  if (reach.loopback()) interfaces += return_path();
  std::string peers;
  for (const std::string& host : reach.hosts()) {
    peers += fmt::format(R"(<Peer address="{}"/>)", host);
  }
  // A Cyclone that is kept to loopback, and finds that it carries multicast, has no known port.
  if (reach.loopback()) {
    peers += fmt::format(R"(<Peer address="{}:{}"/>)", discovery_group, multicast_port(domain));
  }
  // Unicast discovery calls on one port for each process that a host may run. Data never goes by
  // multicast, which Wi-Fi sends slowly and does not retry. The long lease lets a link that comes
  // back carry messages at once, with no new discovery.
  return fmt::format(
      "<CycloneDDS><Domain>"
      "<General><Interfaces>{}</Interfaces><AllowMulticast>{}</AllowMulticast></General>"
      "<Discovery><ParticipantIndex>{}</ParticipantIndex>"
      "<MaxAutoParticipantIndex>{}</MaxAutoParticipantIndex><Peers>{}</Peers>"
      "<SPDPInterval>{} s</SPDPInterval><LeaseDuration>20 s</LeaseDuration></Discovery>"
      "</Domain></CycloneDDS>",
      interfaces, reach.multicast() ? "spdp" : "false", known_port ? "auto" : "none",
      last_index(domain), peers, reach.loopback() || !known_port ? 1 : 2);
}

std::string describe(std::uint32_t domain, const Reach& reach, bool keys) {
  if (reach.loopback()) {
    return fmt::format("ROS domain {}, on loopback only{}", domain, keys ? ", with keys" : "");
  }
  const std::string addresses = fmt::format("{}", fmt::join(reach.interfaces, " or "));
  if (keys) return fmt::format("ROS domain {}, on {}, with keys", domain, addresses);
  return fmt::format("ROS domain {}, open to all who can reach {} (DDS is unauthenticated)", domain,
                     addresses);
}

}  // namespace

std::uint32_t domain_id(const NetworkOptions& options) {
  const char* variable = std::getenv("ROS_DOMAIN_ID");
  std::string text = variable != nullptr && *variable != '\0' ? variable : "0";
  if (options.domain) text = *options.domain;
  std::uint32_t id = 0;
  const auto [end, code] = std::from_chars(text.data(), text.data() + text.size(), id);
  if (code != std::errc{} || end != text.data() + text.size() || id > last_domain) {
    throw Error(fmt::format("{} is {}; it must be a whole number from 0 to {}",
                            options.domain ? "the domain" : "ROS_DOMAIN_ID", excerpt(text),
                            last_domain));
  }
  return id;
}

Domain::Domain(const NetworkOptions& options, std::size_t /*team*/)
    : id_(domain_id(options)), reach_(resolve(options)) {
  if (!options.keystore.empty()) keys_ = open_enclave(options.keystore, enclave_of(options));
  if (keys_ && id_ > last_secure_domain) {
    throw Error(fmt::format("the domain is {}; with keys it must be from 0 to {}", id_,
                            last_secure_domain));
  }
  description_ = describe(id_, reach_, keys_.has_value());
  const LoopbackFence fence;
  entity_ = dds_create_domain(id_, cyclone_xml(reach_, id_, options.known_port).c_str());
  if (entity_ < 0) {
    throw Error(
        fmt::format("cannot join ROS domain {}, which has ports for {} processes a host: {}", id_,
                    last_index(id_) + 1, dds_strretcode(entity_)));
  }
  // Nothing is sent until there is a participant.
  if (reach_.loopback() && !fence.enclose_new_sockets()) {
    dds_delete(entity_);
    throw Error("cannot keep DDS on loopback on this system; name an interface with --interface");
  }
}

Domain::~Domain() { dds_delete(entity_); }

}  // namespace tetherplan::ros2
