#include "links/mavlink/port.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <termios.h>

#include <array>
#include <charconv>
#include <cstring>
#include <functional>

#include "io/descriptor.hpp"
#include "io/text.hpp"
#include "links/mavlink/settings.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan::mavlink {
namespace {

using Buffer = std::array<std::uint8_t, 4096>;

/// More than this, waiting to go out, would make setpoints late [bytes].
constexpr int longest_queue = 512;

/// Slower lines cannot carry the setpoints.
constexpr std::array<std::pair<int, speed_t>, 9> baud_rates{{{57600, B57600},
                                                             {115200, B115200},
                                                             {230400, B230400},
                                                             {460800, B460800},
                                                             {500000, B500000},
                                                             {921600, B921600},
                                                             {1500000, B1500000},
                                                             {2000000, B2000000},
                                                             {3000000, B3000000}}};

void wait_for(int descriptor, double seconds) {
  pollfd watched{.fd = descriptor, .events = POLLIN};
  const timespec span{0, static_cast<long>(std::max(0.0, seconds) * 1e9)};
  ppoll(&watched, 1, &span, nullptr);
}

sockaddr_in resolve(const std::string& host, int port) {
  if (port < 1 || port > 65535) throw Error("the port must be from 1 to 65535");
  const addrinfo hints{.ai_flags = AI_PASSIVE, .ai_family = AF_INET};
  addrinfo* found = nullptr;
  if (host.empty()) throw Error("it names no host; 127.0.0.1 is this machine alone");
  if (const int code = getaddrinfo(host.c_str(), nullptr, &hints, &found); code != 0) {
    throw Error(fmt::format("the host has no IPv4 address: {}", gai_strerror(code)));
  }
  sockaddr_in address{};
  std::memcpy(&address, found->ai_addr, sizeof address);
  freeaddrinfo(found);
  address.sin_port = htons(static_cast<std::uint16_t>(port));
  return address;
}

class UdpPort final : public Port {
 public:
  explicit UdpPort(sockaddr_in address)
      : socket_(socket(AF_INET, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)) {
    if (bind(socket_.get(), reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) {
      throw Error("cannot listen there: " + system_reason());
    }
  }

  void wait(double seconds) override { wait_for(socket_.get(), seconds); }

  std::optional<Packet> read(double /*now*/) override {
    sockaddr_in from{};
    socklen_t size = sizeof from;
    const ssize_t count = recvfrom(socket_.get(), buffer_.data(), buffer_.size(), 0,
                                   reinterpret_cast<sockaddr*>(&from), &size);
    if (count < 0) return std::nullopt;
    return Packet{{buffer_.begin(), buffer_.begin() + count},
                  Source{from.sin_addr.s_addr} << 16 | from.sin_port};
  }

  void write(std::span<const std::uint8_t> bytes, Source to) override {
    const sockaddr_in address{.sin_family = AF_INET,
                              .sin_port = static_cast<in_port_t>(to),
                              .sin_addr = {static_cast<in_addr_t>(to >> 16)}};
    sendto(socket_.get(), bytes.data(), bytes.size(), 0,
           reinterpret_cast<const sockaddr*>(&address), sizeof address);
  }

 private:
  Descriptor socket_;
  Buffer buffer_{};
};

/// A TCP connection or a serial line.
class StreamPort final : public Port {
 public:
  /// @throws Error
  using Opener = std::function<std::unique_ptr<Descriptor>()>;

  explicit StreamPort(Opener opener) : open_(std::move(opener)), stream_(open_()) {}

  void wait(double seconds) override { wait_for(stream_ ? stream_->get() : -1, seconds); }

  std::optional<Packet> read(double now) override {
    // A peer that has rebooted, or a cable that was pulled, closes nothing.
    if (!active_at_) active_at_ = now;
    if (now > *active_at_ + (stream_ ? settings.heartbeat_silence : settings.reconnect_period)) {
      reopen(now);
    }
    if (!stream_) return std::nullopt;
    const ssize_t count = ::read(stream_->get(), buffer_.data(), buffer_.size());
    if (count < 0 && (errno == EAGAIN || errno == EINTR)) return std::nullopt;
    active_at_ = now;
    if (count <= 0) {
      fault_ = count == 0 ? "the other end has closed it" : system_reason();
      stream_.reset();
      return std::nullopt;
    }
    fault_.clear();
    return Packet{{buffer_.begin(), buffer_.begin() + count}};
  }

  void write(std::span<const std::uint8_t> bytes, Source /*to*/) override {
    int queued = 0;
    if (!stream_ || (ioctl(stream_->get(), TIOCOUTQ, &queued) == 0 && queued > longest_queue))
      return;
    if (send(stream_->get(), bytes.data(), bytes.size(), MSG_NOSIGNAL) < 0 && errno == ENOTSOCK) {
      [[maybe_unused]] const ssize_t written = ::write(stream_->get(), bytes.data(), bytes.size());
    }
  }

  std::string fault() const override { return fault_; }

 private:
  void reopen(double now) {
    active_at_ = now;
    stream_.reset();
    try {
      stream_ = open_();
    } catch (const Error& error) {
      fault_ = error.what();
    }
  }

  Opener open_;
  std::unique_ptr<Descriptor> stream_;
  std::optional<double> active_at_;  ///< When it was last opened, read or closed [s].
  std::string fault_;
  Buffer buffer_{};
};

// A refusal shows at the first read.
std::unique_ptr<Descriptor> connect_to(const sockaddr_in& address) {
  auto stream =
      std::make_unique<Descriptor>(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0));
  const int on = 1;
  setsockopt(stream->get(), IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  if (connect(stream->get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0 &&
      errno != EINPROGRESS && errno != ECONNREFUSED) {
    throw Error("cannot connect: " + system_reason());
  }
  return stream;
}

speed_t speed_of(int baud) {
  std::string known;
  for (const auto& [rate, speed] : baud_rates) {
    if (rate == baud) return speed;
    known += fmt::format("{}{}", known.empty() ? "" : ", ", rate);
  }
  throw Error("the baud rate must be one of " + known);
}

std::unique_ptr<Descriptor> open_line(const std::string& device, speed_t speed) {
  auto line = std::make_unique<Descriptor>(
      ::open(device.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC));
  if (!line->is_open()) throw Error("cannot open the device: " + system_reason());
  termios mode{};
  if (tcgetattr(line->get(), &mode) != 0) throw Error("that is not a serial port");
  if (flock(line->get(), LOCK_EX | LOCK_NB) != 0) throw Error("another program has the device");
  cfmakeraw(&mode);
  cfsetspeed(&mode, speed);
  mode.c_cflag = (mode.c_cflag | CLOCAL | CREAD) & ~(CRTSCTS | CSTOPB);
  if (tcsetattr(line->get(), TCSAFLUSH, &mode) != 0) {
    throw Error("cannot set up the device: " + system_reason());
  }
  return line;
}

std::unique_ptr<Port> open_port(const std::string& url) {
  const std::size_t slashes = url.find("://");
  const std::size_t colon = url.rfind(':');
  int number = 0;
  if (slashes != std::string::npos && colon > slashes) {
    const std::string scheme = url.substr(0, slashes);
    const std::string name = url.substr(slashes + 3, colon - slashes - 3);
    const auto [end, error] = std::from_chars(&url[colon] + 1, url.data() + url.size(), number);
    const bool whole = error == std::errc{} && end == url.data() + url.size();
    if (whole && scheme == "udp") return std::make_unique<UdpPort>(resolve(name, number));
    if (whole && scheme == "tcp") {
      return std::make_unique<StreamPort>([to = resolve(name, number)] { return connect_to(to); });
    }
    if (whole && scheme == "serial") {
      return std::make_unique<StreamPort>(
          [name, speed = speed_of(number)] { return open_line(name, speed); });
    }
  }
  throw Error("it must be udp://HOST:PORT, tcp://HOST:PORT or serial:///dev/NAME:BAUD");
}

}  // namespace

std::unique_ptr<Port> Port::open(const std::string& url) {
  try {
    return open_port(url);
  } catch (const Error& error) {
    throw Error(fmt::format("--mavlink {}: {}", printable(url), error.what()));
  }
}

}  // namespace tetherplan::mavlink
