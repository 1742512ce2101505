#include "links/ros2/fast_dds_transport.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <span>
#include <thread>

namespace tetherplan::ros2 {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds delay{250};  // Fast DDS's 0.1 s, and room for a busy machine.
constexpr std::size_t most_held = 1024;          // Beyond this a request is lost, and is repeated.

/// Whether an RTPS packet has an ACKNACK for the writer that announces subscriptions.
bool asks_for_readers(std::span<const std::uint8_t> packet) {
  constexpr std::size_t packet_header = 20;
  constexpr std::size_t part_header = 4;  // Its kind, flags and length. Then come two entity ids.
  constexpr std::uint8_t acknack = 0x06;
  constexpr std::array<std::uint8_t, 4> announcer{0x00, 0x00, 0x04, 0xc2};
  for (std::size_t at = packet_header; at + part_header + 8 <= packet.size();) {
    const auto part = packet.subspan(at);
    if (part[0] == acknack && std::ranges::equal(part.subspan(8, 4), announcer)) return true;
    const bool little_endian = (part[1] & 1) != 0;
    at += part_header + (little_endian ? part[2] + 256U * part[3] : part[3] + 256U * part[2]);
  }
  return false;
}

class Transport final : public transport::ChainingTransport {
 public:
  struct Descriptor final : transport::ChainingTransportDescriptor {
    using ChainingTransportDescriptor::ChainingTransportDescriptor;
    transport::TransportInterface* create_transport() const override {
      return new Transport(*this);
    }
    bool loopback = false;
  };

  explicit Transport(const Descriptor& descriptor)
      : ChainingTransport(descriptor),
        descriptor_(descriptor),
        thread_([this](const std::stop_token& stop) { release(stop); }) {}

  transport::TransportDescriptorInterface* get_configuration() override { return &descriptor_; }

  /// A program on Fast DDS names only its machine's outward addresses, which version 2 would drop
  /// when it is kept to loopback.
  using ChainingTransport::transform_remote_locator;
  bool transform_remote_locator(const rtps::Locator_t& named,
                                rtps::Locator_t& used) const override {
    if (!descriptor_.loopback) return low_level_transport_->transform_remote_locator(named, used);
    if (!IsLocatorSupported(named)) return false;
    used = named;
    return rtps::IPLocator::isMulticast(named) || rtps::IPLocator::setIPv4(used, localhost);
  }

  bool send(rtps::SenderResource* next, Outgoing bytes, std::uint32_t size,
            rtps::LocatorsIterator* first, rtps::LocatorsIterator* end,
            const Clock::time_point& deadline) override {
    return next->send(bytes, size, first, end, deadline);
  }

  void receive(transport::TransportReceiverInterface* next, const rtps::octet* bytes,
               std::uint32_t size, const rtps::Locator_t& local,
               const rtps::Locator_t& remote) override {
    const std::scoped_lock lock(mutex_);
    if (!asks_for_readers({bytes, size})) return next->OnDataReceived(bytes, size, local, remote);
    if (held_.size() == most_held) return;
    held_.push_back({Clock::now() + delay, next, {bytes, bytes + size}, local, remote});
    arrival_.notify_one();
  }

  /// Its receiver is about to go.
  bool CloseInputChannel(const rtps::Locator_t& local) override {
    const bool closed = ChainingTransport::CloseInputChannel(local);
    const std::scoped_lock lock(mutex_);
    held_.clear();
    return closed;
  }

 private:
  struct Held {
    Clock::time_point due;
    transport::TransportReceiverInterface* receiver;
    std::vector<rtps::octet> bytes;
    rtps::Locator_t local;
    rtps::Locator_t remote;
  };

  void release(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (arrival_.wait(lock, stop, [this] { return !held_.empty(); }) && !stop.stop_requested()) {
      const Held& next = held_.front();
      if (const Clock::time_point due = next.due; Clock::now() < due) {
        arrival_.wait_until(lock, stop, due, [] { return false; });
        continue;
      }
      next.receiver->OnDataReceived(next.bytes.data(),
                                    static_cast<std::uint32_t>(next.bytes.size()), next.local,
                                    next.remote);
      held_.pop_front();
    }
  }

  Descriptor descriptor_;
  std::mutex mutex_;  ///< Also keeps a receiver to one packet at a time.
  std::condition_variable_any arrival_;
  std::deque<Held> held_;
  std::jthread thread_;  // Last, so that it ends before what it uses.
};

}  // namespace

std::shared_ptr<transport::TransportDescriptorInterface> patient_udp(const Reach& reach) {
  // The sockets are bound to these, so on loopback no other machine can reach them. A program on
  // this machine sends to loopback whichever address it is told.
  std::set<std::string> addresses = reach.interfaces;
  addresses.insert(localhost);
  const auto udp = std::make_shared<transport::UDPv4TransportDescriptor>();
  udp->interfaceWhiteList.assign(addresses.begin(), addresses.end());
  udp->non_blocking_send = true;
  auto descriptor = std::make_shared<Transport::Descriptor>(udp);
  descriptor->loopback = reach.loopback();
  return descriptor;
}

}  // namespace tetherplan::ros2
