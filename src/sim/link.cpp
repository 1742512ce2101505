#include "sim/link.hpp"

#include <algorithm>

#include "geometry/vec.hpp"
#include "sim/team.hpp"

namespace tetherplan::sim {

Link::Link(const Scenario& scenario, std::uint64_t seed)
    : robots_(scenario.robots.size()),
      network_(scenario.network),
      random_(seed),
      heard_(robots_ * robots_, -infinity) {
  const auto add = [&](std::span<const std::string> names, double from, double to) {
    Outage outage{std::vector<bool>(robots_), from - same_time, to - same_time};
    for (const std::string& name : names) outage.inside[index_of(scenario, name)] = true;
    outages_.push_back(std::move(outage));
  };
  for (const auto& blackout : network_.blackouts) {
    add({&blackout.robot, 1}, blackout.from, blackout.to);
  }
  for (const auto& partition : network_.partitions) {
    add(partition.robots, partition.from, partition.to);
  }
}

bool Link::joined(double time, std::size_t a, std::size_t b) const {
  return std::ranges::none_of(outages_, [&](const Outage& outage) {
    return time >= outage.from && time < outage.to && outage.inside[a] != outage.inside[b];
  });
}

bool Link::outage_after(double since) const {
  return std::ranges::any_of(outages_, [&](const Outage& outage) { return outage.to > since; });
}

std::size_t Link::spare_payload() {
  if (spare_.empty()) {
    payloads_.emplace_back();
    return payloads_.size() - 1;
  }
  const std::size_t index = spare_.back();
  spare_.pop_back();
  return index;
}

bool Link::send_copy(std::size_t payload, std::size_t to) {
  Payload& message = payloads_[payload];
  const double arrival = message.sent + network_.delay + random_.uniform(0, network_.jitter);
  if (!joined(message.sent, message.from, to) || !joined(arrival, message.from, to)) return false;
  copies_.push({arrival, serial_++, payload, to});
  ++message.copies;
  return true;
}

void Link::broadcast(double now, std::size_t from, std::span<const std::uint8_t> bytes) {
  ++counts_.broadcasts;
  counts_.bytes += bytes.size();
  const std::size_t index = spare_payload();
  Payload& payload = payloads_[index];
  payload.bytes.assign(bytes.begin(), bytes.end());
  payload.from = from;
  payload.sent = now;
  for (std::size_t to = 0; to < robots_; ++to) {
    if (to == from) continue;
    ++counts_.sent;
    if (random_.chance(network_.loss) || !send_copy(index, to)) {
      ++counts_.dropped;
    } else if (random_.chance(network_.duplicate) && send_copy(index, to)) {
      ++counts_.duplicated;
    }
  }
  if (payload.copies == 0) spare_.push_back(index);
}

std::optional<Link::Delivery> Link::receive(double now) {
  if (copies_.empty() || copies_.top().arrival > now + same_time) return std::nullopt;
  const Copy copy = copies_.top();
  copies_.pop();
  Payload& payload = payloads_[copy.payload];
  if (--payload.copies == 0) spare_.push_back(copy.payload);
  double& heard = heard_[payload.from * robots_ + copy.to];
  heard = std::max(heard, payload.sent);
  return Delivery{payload.from, copy.to, payload.bytes};
}

}  // namespace tetherplan::sim
