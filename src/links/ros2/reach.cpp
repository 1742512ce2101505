#include "links/ros2/reach.hpp"

#include <arpa/inet.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netdb.h>
#include <sys/socket.h>

#include <algorithm>
#include <cstring>
#include <memory>

#include "io/descriptor.hpp"
#include "io/text.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan::ros2 {
namespace {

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

}  // namespace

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

std::optional<std::string> outward_address() {
  for (const Interface& interface : interfaces_that_are_up()) {
    const std::string& address = interface.address;
    if (!address.starts_with("127.") && !address.starts_with("169.254.")) return address;
  }
  return std::nullopt;
}

std::uint32_t multicast_port(std::uint32_t domain) { return 7400 + 250 * domain; }

std::uint32_t unicast_port(std::uint32_t domain, std::uint32_t index) {
  return multicast_port(domain) + 10 + 2 * index;
}

std::uint32_t last_index(std::uint32_t domain) {
  const std::uint32_t end = std::min(multicast_port(domain + 1), 65536U);
  return (end - unicast_port(domain, 0)) / 2 - 1;
}

}  // namespace tetherplan::ros2
