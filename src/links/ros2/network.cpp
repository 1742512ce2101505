#include "links/ros2/network.hpp"

#include <arpa/inet.h>
#include <dds/dds.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netdb.h>
#include <sys/socket.h>

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <set>

#include "io/descriptor.hpp"
#include "io/text.hpp"
#include "links/ros2/loopback.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan::ros2 {
namespace {

constexpr std::uint32_t last_domain = 232;  // The ports of later ones pass 65535.
constexpr const char* localhost = "127.0.0.1";

struct Interface {
  std::string name;
  std::string address;
};

std::string address_text(const sockaddr* address) {
  sockaddr_in ipv4{};
  std::memcpy(&ipv4, address, sizeof ipv4);
  char text[INET_ADDRSTRLEN] = {};
  inet_ntop(AF_INET, &ipv4.sin_addr, text, sizeof text);
  return text;
}

std::vector<Interface> interfaces_that_are_up() {
  ifaddrs* first = nullptr;
  if (getifaddrs(&first) != 0) throw Error("cannot list the network interfaces");
  const std::unique_ptr<ifaddrs, decltype(&freeifaddrs)> owner(first, freeifaddrs);
  std::vector<Interface> found;
  for (const ifaddrs* at = first; at != nullptr; at = at->ifa_next) {
    if (at->ifa_addr != nullptr && at->ifa_addr->sa_family == AF_INET &&
        (at->ifa_flags & IFF_UP) != 0) {
      found.push_back({at->ifa_name, address_text(at->ifa_addr)});
    }
  }
  return found;
}

Interface find_interface(const std::string& name_or_address) {
  std::vector<std::string> known;
  for (const Interface& interface : interfaces_that_are_up()) {
    if (interface.name == name_or_address || interface.address == name_or_address) return interface;
    known.push_back(fmt::format("{} ({})", interface.name, interface.address));
  }
  throw Error(fmt::format("no interface {} is up with an IPv4 address; there is {}",
                          excerpt(name_or_address),
                          known.empty() ? "none" : fmt::format("{}", fmt::join(known, ", "))));
}

/// The addresses of a peer, and of the interface that leads to it.
struct Route {
  std::string from;
  std::string to;
};

Route route_to(const std::string& host) {
  const addrinfo hints{.ai_family = AF_INET, .ai_socktype = SOCK_DGRAM};
  addrinfo* found = nullptr;
  if (const int code = getaddrinfo(host.c_str(), "7400", &hints, &found); code != 0) {
    throw Error(fmt::format("peer {} has no IPv4 address: {}", excerpt(host), gai_strerror(code)));
  }
  const std::unique_ptr<addrinfo, decltype(&freeaddrinfo)> owner(found, freeaddrinfo);
  // Connecting a datagram socket consults the routing table and sends nothing.
  const Descriptor probe(socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0));
  sockaddr local{};
  socklen_t size = sizeof local;
  if (connect(probe.get(), found->ai_addr, found->ai_addrlen) != 0 ||
      getsockname(probe.get(), &local, &size) != 0) {
    throw Error(fmt::format("no route to peer {}: {}", excerpt(host), system_reason()));
  }
  return {address_text(&local), address_text(found->ai_addr)};
}

/// Addresses only, so nothing that a user typed reaches the XML.
struct Reach {
  std::set<std::string> interfaces;
  std::set<std::string> peers;

  bool loopback() const { return interfaces == std::set<std::string>{localhost}; }
  bool multicast() const { return peers.empty() && !loopback(); }
};

Reach resolve(const NetworkOptions& options) {
  Reach reach;
  for (const std::string& name : options.interfaces) {
    reach.interfaces.insert(find_interface(name).address);
  }
  for (const std::string& host : options.peers) {
    const Route route = route_to(host);
    reach.peers.insert(route.to);
    if (options.interfaces.empty()) reach.interfaces.insert(route.from);
  }
  if (reach.interfaces.empty()) reach.interfaces.insert(find_interface(localhost).address);
  return reach;
}

/// Fast DDS names only the machine's outward addresses, even to a process on the same machine, and
/// Cyclone will not send to those from the loopback interface. So on loopback it is given one
/// outward interface as well, whose packets `LoopbackFence` keeps inside the machine.
std::string return_path() {
  for (const Interface& interface : interfaces_that_are_up()) {
    if (interface.address.starts_with("127.") || interface.address.starts_with("169.254."))
      continue;
    return fmt::format(R"(<NetworkInterface address="{}" priority="-1" multicast="false"/>)",
                       interface.address);
  }
  return {};
}

std::string cyclone_xml(const Reach& reach, std::size_t team) {
  std::string interfaces;
  std::set<std::string> hosts = reach.peers;
  for (const std::string& address : reach.interfaces) {
    interfaces += fmt::format(R"(<NetworkInterface address="{}"/>)", address);
    hosts.insert(address);
  }
  if (reach.loopback()) interfaces += return_path();
  std::string peers;
  for (const std::string& host : hosts) peers += fmt::format(R"(<Peer address="{}"/>)", host);
  // Unicast discovery calls on one port for each process that a host may run, and a domain has
  // ports for 120. Data never goes by multicast, which Wi-Fi sends slowly and does not retry. The
  // long lease lets a link that comes back carry messages at once, with no new discovery.
  return fmt::format(
      "<CycloneDDS><Domain>"
      "<General><Interfaces>{}</Interfaces><AllowMulticast>{}</AllowMulticast></General>"
      "<Discovery><ParticipantIndex>auto</ParticipantIndex>"
      "<MaxAutoParticipantIndex>{}</MaxAutoParticipantIndex><Peers>{}</Peers>"
      "<SPDPInterval>{} s</SPDPInterval><LeaseDuration>20 s</LeaseDuration></Discovery>"
      "</Domain></CycloneDDS>",
      interfaces, reach.multicast() ? "spdp" : "false", std::min<std::size_t>(team + 32, 119),
      peers, reach.loopback() ? 1 : 2);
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

Domain::Domain(const NetworkOptions& options, std::size_t team) : id_(domain_id(options)) {
  const Reach reach = resolve(options);
  const LoopbackFence fence;
  entity_ = dds_create_domain(id_, cyclone_xml(reach, team).c_str());
  if (entity_ < 0) {
    throw Error(fmt::format("cannot join ROS domain {}: {}", id_, dds_strretcode(entity_)));
  }
  if (!reach.loopback()) {
    description_ =
        fmt::format("ROS domain {}, open to all who can reach {} (DDS is unauthenticated)", id_,
                    fmt::join(reach.interfaces, " or "));
    return;
  }
  // Nothing is sent until there is a participant.
  if (!fence.enclose_new_sockets()) {
    dds_delete(entity_);
    throw Error("cannot keep DDS on loopback on this system; name an interface with --interface");
  }
  description_ = fmt::format("ROS domain {}, on loopback only", id_);
}

Domain::~Domain() { dds_delete(entity_); }

}  // namespace tetherplan::ros2
