#include "links/ros2/loopback.hpp"

#include <linux/filter.h>
#include <net/if_arp.h>
#include <netinet/in.h>
#include <sys/socket.h>

#include <array>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace tetherplan::ros2 {
namespace {

/// Nothing for a descriptor that is not an IPv4 socket.
std::optional<in_addr_t> bound_address(int fd) {
  sockaddr_in address{};
  socklen_t size = sizeof address;
  if (getsockname(fd, reinterpret_cast<sockaddr*>(&address), &size) != 0 ||
      address.sin_family != AF_INET) {
    return std::nullopt;
  }
  return ntohl(address.sin_addr.s_addr);
}

std::set<int> open_sockets() {
  std::set<int> found;
  std::error_code unreadable;
  for (const auto& entry : std::filesystem::directory_iterator("/proc/self/fd", unreadable)) {
    const int fd = std::stoi(entry.path().filename().string());
    if (bound_address(fd)) found.insert(fd);
  }
  return found;
}

/// A local packet comes by the loopback device whichever of the machine's addresses it is for.
bool hear_only_loopback(int fd) {
  std::array<sock_filter, 4> steps{{
      {BPF_LD | BPF_ABS, 0, 0, static_cast<std::uint32_t>(SKF_AD_OFF + SKF_AD_HATYPE)},
      {BPF_JMP | BPF_JEQ, 0, 1, ARPHRD_LOOPBACK},
      {BPF_RET, 0, 0, UINT32_MAX},  // Keep all of it.
      {BPF_RET, 0, 0, 0},
  }};
  const sock_fprog program{steps.size(), steps.data()};
  return setsockopt(fd, SOL_SOCKET, SO_ATTACH_FILTER, &program, sizeof program) == 0;
}

/// Multicast goes out unasked, so this is the only line of defence for it.
bool multicast_only_by_loopback(int fd) {
  const in_addr address{htonl(INADDR_LOOPBACK)};
  return setsockopt(fd, IPPROTO_IP, IP_MULTICAST_IF, &address, sizeof address) == 0;
}

/// A second line of defence, since a socket that hears no other machine learns of none to send to.
/// Linux before 5.7 allows it only to root.
void send_only_by_loopback(int fd) {
  constexpr std::string_view device = "lo";
  setsockopt(fd, SOL_SOCKET, SO_BINDTODEVICE, device.data(), device.size());
}

}  // namespace

LoopbackFence::LoopbackFence() : earlier_(open_sockets()) {}

bool LoopbackFence::enclose_new_sockets() const {
  bool any = false;
  for (const int fd : open_sockets()) {
    if (earlier_.contains(fd)) continue;
    if (!hear_only_loopback(fd) || !multicast_only_by_loopback(fd)) return false;
    // Cyclone sends from the sockets that it binds to an address.
    if (bound_address(fd) != INADDR_ANY) send_only_by_loopback(fd);
    any = true;
  }
  return any;
}

}  // namespace tetherplan::ros2
