#pragma once

namespace tetherplan {

/// The protocol's timing, in seconds.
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
  /// Robots that reserve space are safe with any clocks, and still queue well with this much.
  double workable_offset = 0.5;
  /// An offset is estimated from at least this many messages, over one or two stretches this long.
  int clock_samples = 8;
  double clock_memory = 5;
  /// One way may be slower than the other, which looks like an offset of this share of the round
  /// trip.
  double link_asymmetry = 0.2;
  /// A proposal starts at least this far ahead, which lets a host at 20 Hz step once.
  double least_lead = 0.06;
  /// What a round trip is taken to last before one has been measured, and at the most.
  double first_round_trip = 0.03;
  double longest_round_trip = 8;
  /// Silence makes a proposal allow longer for its answers: up to this, and twice the link's usual
  /// round trip. With more, a robot could set off long after its link has died.
  double answer_patience = 1;
};

inline constexpr ProtocolSettings protocol_settings;

}  // namespace tetherplan
