#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "agent/claim.hpp"
#include "agent/wire.hpp"
#include "agent/world.hpp"
#include "tether/motion.hpp"
#include "tetherplan/agent.hpp"

/// What agents send each other. docs/architecture.md describes the format.
namespace tetherplan {

inline constexpr std::uint8_t message_version = 1;

struct Answer {
  int robot = 0;
  std::uint32_t proposal = 0;
  bool yes = false;
};

/// Every message starts with this. One with nothing else is enough to answer proposals.
struct Header {
  int sender = 0;
  double born = 0;          ///< When this run of the sender began.
  std::uint32_t nonce = 0;  ///< Tells apart runs that began together.
  std::uint32_t sequence = 0;
  double sent = 0;
  int latest_from = 0;  ///< Who sent the latest time that the sender has seen, and that time.
  double latest = 0;
  std::vector<Answer> answers;
  bool has_state = false;
};

/// The last that was known of a robot that has lost its own state, or is retired.
struct Memory {
  bool present = false;
  int robot = 0;
  Plan committed;
  bool has_proposal = false;
  Plan proposal;
};

/// The sender's whole state, so that any one message makes up for all that were lost.
struct Bulletin {
  bool located = false;
  bool adrift = false;  ///< It was moved without agreement.
  RobotSet retired;
  RobotSet seen;  ///< Those in its reach whose whereabouts it knows.
  Plan committed;
  bool has_proposal = false;
  Plan proposal;
  double start = 0;     ///< When the proposal leaves the committed plan.
  Rank rank;            ///< Settles a clash between proposals.
  bool urgent = false;  ///< The proposal brakes for a robot that is adrift.
  RobotSet answered;
  Intent intent;
  Memory memory;
};

/// Replaces the bytes with a sealed message. The bulletin is read only if `header.has_state`.
void encode(const World& world, const Header& header, const Bulletin& bulletin, Bytes& bytes);

/// Anything but `Receipt::accepted` leaves the header and bulletin meaningless.
Receipt decode(const World& world, std::span<const std::uint8_t> bytes, Header& header,
               Bulletin& bulletin);

}  // namespace tetherplan
