#pragma once

namespace tetherplan {

/// The protocol's timing. All are in seconds.
struct ProtocolSettings {
  /// Between reports when nothing is new. Several can be lost before a peer counts as silent.
  double heartbeat = 0.25;
  /// Between repeats of a proposal, so that a lost copy is made up for before the start time.
  double repeat_period = 0.06;
  /// Answers that fall due within this go in one message.
  double answer_period = 0.02;
  /// Without a message, before a peer counts as silent.
  double silence = 1.5;
  /// Clocks that differ by more are reported, and their robots are not answered.
  double clock_tolerance = 0.05;
  /// A proposal starts at least this far ahead, which lets a host at 20 Hz step once.
  double least_lead = 0.06;
  /// What a round trip is taken to last before one has been measured, and at the most.
  double first_round_trip = 0.03;
  double longest_round_trip = 8;
};

inline constexpr ProtocolSettings protocol_settings;

}  // namespace tetherplan
