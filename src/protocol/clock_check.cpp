#include "protocol/clock_check.hpp"

#include <utility>

#include "protocol/settings.hpp"

namespace tetherplan {
namespace {

constexpr const ProtocolSettings& settings = protocol_settings;

}  // namespace

double ClockCheck::offset(double now, const Header& header) {
  Link& link = links_[header.sender];
  const double transit = now - header.sent;
  // No round trip is negative, unless a clock has been set since one half was measured.
  const bool was_set = link.least() + link.outbound < -settings.clock_tolerance / 2;
  if (header.born != link.born || was_set) link = {.born = header.born};
  if (now - link.stretch_began > settings.clock_memory || now < link.stretch_began) {
    link.inbound = {Transits{}, link.inbound[0]};
    link.stretch_began = now;
  }
  Transits& seen = link.inbound[0];
  seen = {std::min(seen.least, transit), seen.sum + transit, seen.count + 1};
  for (const Echo& echo : header.echoes) {
    if (echo.robot == robot_) link.outbound = echo.transit;
  }

  // Nothing arrives before it is sent, so a negative transit is proof.
  const double proven = -std::min(transit, link.outbound);
  link.echo_due =
      link.echo_due || header.strangers.has(robot_) || -transit > settings.clock_tolerance;
  double offset = proven > settings.clock_tolerance ? proven : 0;
  const double round_trip = link.least() + link.outbound;
  if (link.count() >= settings.clock_samples && round_trip >= -settings.clock_tolerance / 2 &&
      round_trip < infinity) {
    const double estimate = std::abs(link.outbound - link.least()) / 2;
    const double doubt = settings.link_asymmetry * std::max(0.0, round_trip) + link.jitter();
    if (estimate > settings.clock_tolerance + doubt) offset = std::max(offset, estimate);
  }
  return offset;
}

void ClockCheck::fill(Header& header) {
  header.echoes.clear();
  for (std::size_t k = 0; k < links_.size(); ++k) {
    turn_ = (turn_ + 1) % links_.size();
    if (links_[turn_].count() > 0) break;
  }
  links_[turn_].echo_due = true;
  for (int robot = 0; robot < std::ssize(links_); ++robot) {
    Link& link = links_[robot];
    if (std::exchange(link.echo_due, false) && link.count() > 0) {
      header.echoes.push_back({robot, link.born, link.least()});
    }
  }
}

double ClockCheck::round_trip(RobotSet peers) const {
  double longest = 0;
  peers.for_each([&](int robot) {
    const Link& link = links_[robot];
    if (link.count() == 0) return;
    const double outbound = link.outbound < infinity ? link.outbound : link.least();
    longest = std::max(longest, link.least() + outbound + 2 * link.jitter());
  });
  return longest;
}

}  // namespace tetherplan
