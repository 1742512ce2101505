#pragma once

#include <cstdint>
#include <optional>
#include <queue>
#include <span>
#include <tuple>
#include <vector>

#include "sim/random.hpp"
#include "tetherplan/scenario.hpp"

namespace tetherplan::sim {

struct MessageCounts {
  std::uint64_t broadcasts = 0;
  std::uint64_t bytes = 0;       ///< Of the broadcasts, each counted once.
  std::uint64_t sent = 0;        ///< One for each broadcast and receiver.
  std::uint64_t duplicated = 0;  ///< Extra copies that the network made.
  std::uint64_t dropped = 0;     ///< Lost, or cut off by a blackout or a partition.
};

/// The scenario's network. Once its buffers have grown, it allocates nothing.
class Link {
 public:
  struct Delivery {
    std::size_t from = 0;
    std::size_t to = 0;
    std::span<const std::uint8_t> bytes;  ///< Valid until the next `broadcast`.
  };

  /// @pre The scenario is valid.
  Link(const Scenario& scenario, std::uint64_t seed);

  /// Sends to every other robot. A copy gets through only if its two ends are joined both when
  /// it leaves and when it arrives.
  void broadcast(double now, std::size_t from, std::span<const std::uint8_t> bytes);

  /// The next message that has arrived by `now`, in order of arrival.
  std::optional<Delivery> receive(double now);

  /// When the newest message that `to` has had from `from` was sent, or minus infinity.
  double last_heard(std::size_t from, std::size_t to) const { return heard_[from * robots_ + to]; }

  /// Whether a blackout or a partition is on at some time from `since` on.
  bool outage_after(double since) const;

  const MessageCounts& counts() const { return counts_; }

 private:
  /// Robots inside and outside cannot hear each other. A blackout has one robot inside.
  struct Outage {
    std::vector<bool> inside;
    double from = 0;
    double to = 0;
  };
  struct Payload {
    std::vector<std::uint8_t> bytes;
    std::size_t from = 0;
    double sent = 0;
    std::size_t copies = 0;  ///< Still on their way.
  };
  struct Copy {
    double arrival = 0;
    std::uint64_t serial = 0;
    std::size_t payload = 0;
    std::size_t to = 0;
    bool operator>(const Copy& other) const {
      return std::tie(arrival, serial) > std::tie(other.arrival, other.serial);
    }
  };

  bool joined(double time, std::size_t a, std::size_t b) const;
  std::size_t spare_payload();
  bool send_copy(std::size_t payload, std::size_t to);

  std::size_t robots_;
  Network network_;
  Random random_;
  std::vector<Outage> outages_;
  std::vector<Payload> payloads_;
  std::vector<std::size_t> spare_;
  std::priority_queue<Copy, std::vector<Copy>, std::greater<>> copies_;
  std::uint64_t serial_ = 0;
  std::vector<double> heard_;
  MessageCounts counts_;
};

}  // namespace tetherplan::sim
