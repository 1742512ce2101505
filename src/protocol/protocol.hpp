#pragma once

#include <cstdint>
#include <span>

#include "protocol/clock_check.hpp"
#include "protocol/send_schedule.hpp"
#include "protocol/voting.hpp"

namespace tetherplan {

/// One robot's end of the team's messages. It hands what arrives to the membership and the voting,
/// and puts together what they have to say.
class Protocol {
 public:
  Protocol(const World& world, int robot, CableRule& rule, std::uint64_t seed);

  /// @param ready Whether this robot's own motion is known well enough to answer for it.
  Receipt receive(double now, std::span<const std::uint8_t> bytes, bool ready);

  /// Lets time pass, and says what has just become of the proposal.
  Voting::Outcome advance(double now);

  /// The message that is due, or nothing.
  std::span<const std::uint8_t> outgoing(double now, const Intent& intent, Confidence confidence);

  /// Asks for a report to go out now.
  void announce() { schedule_.announce(); }

  void retire(RobotSet robots);

  /// Counts the changes in where a peer may be that this robot has agreed to or been told of.
  std::uint32_t revision() const { return revision_; }

  /// Whether another agent is using this robot's name.
  bool doubled(double now) const { return now - doubled_ < protocol_settings.silence; }

  Membership& members() { return members_; }
  const Membership& members() const { return members_; }
  Voting& voting() { return voting_; }
  const Voting& voting() const { return voting_; }

  /// The committed motion.
  const Motion& own() const { return voting_.own(); }

 private:
  Receipt hear_own_name(double now);
  Receipt screen(double now);
  Receipt take(double now, bool ready);
  void take_report(double now, Peer& peer, bool ready);

  const World& world_;
  int robot_;
  Membership members_;
  Voting voting_;
  ClockCheck clocks_;
  SendSchedule schedule_;
  bool started_ = false;
  std::uint32_t revision_ = 0;
  double doubled_ = -infinity;  ///< When another agent was last heard using this robot's name.
  Header own_header_;
  Header header_;       ///< Of the message being read.
  StateReport report_;  ///< Being read or written.
  Bytes bytes_;
};

}  // namespace tetherplan
