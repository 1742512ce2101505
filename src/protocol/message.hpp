#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "cable/motion.hpp"
#include "protocol/intent.hpp"
#include "protocol/wire.hpp"
#include "tetherplan/agent.hpp"
#include "world/world.hpp"

/// What agents send each other. docs/architecture.md describes the format.
namespace tetherplan {

inline constexpr std::uint8_t message_version = 2;

struct Answer {
  int robot = 0;
  std::uint32_t proposal = 0;
  bool yes = false;
};

/// Shows a robot that one of its runs has been heard. See `ClockCheck`.
struct Echo {
  int robot = 0;
  double born = 0;
  double transit = 0;
};

/// Every message starts with this. One with nothing else is enough to answer proposals.
struct Header {
  int sender = 0;
  double born = 0;          ///< When this run of the sender began.
  std::uint32_t nonce = 0;  ///< Tells apart runs that began together.
  std::uint32_t sequence = 0;
  double sent = 0;
  RobotSet strangers;  ///< Those from whom the sender needs an echo, since it may have restarted.
  std::vector<Echo> echoes;
  std::vector<Answer> answers;
  bool has_state = false;
};

/// How far a robot's account of itself can be relied on. Where two memories of it disagree, the
/// later value here is believed.
enum class Confidence : std::uint8_t {
  unlocated,
  provisional,  ///< It has yet to hear what its peers remember of its cable.
  fresh,        ///< As at first boot: it has not flown, and its level is its place in the team.
  sound,
  lost,  ///< Its cable is only a guess.
};

/// Before any time that a host may give.
inline constexpr double long_ago = -1e12;

/// The last that was known of a robot: an account of where it may be, and of its cable there.
struct LastKnown {
  bool present = false;
  int robot = 0;
  MotionPlan committed;
  bool has_proposal = false;
  MotionPlan proposal;
  Confidence confidence = Confidence::sound;
  double reported = long_ago;  ///< When the robot said so, by its own clock.
};

struct ProposalTerms {
  double start = 0;     ///< When the proposal leaves the committed plan.
  Priority priority;    ///< Settles a clash between proposals.
  bool urgent = false;  ///< It brakes for a robot that is adrift.
};

/// The sender's whole state, so that any one message makes up for all that were lost.
struct StateReport {
  Confidence confidence = Confidence::unlocated;
  bool adrift = false;  ///< It was moved without agreement.
  RobotSet retired;
  RobotSet seen;  ///< Those whose whereabouts it has heard.
  MotionPlan committed;
  bool has_proposal = false;
  MotionPlan proposal;
  ProposalTerms terms;
  RobotSet answered;
  Intent intent;
  LastKnown memory;
};

/// Replaces the bytes with a sealed message. The report is read only if `header.has_state`.
void encode(const World& world, const Header& header, const StateReport& report, Bytes& bytes);

/// Anything but `Receipt::accepted` leaves the header and report meaningless.
Receipt decode(const World& world, std::span<const std::uint8_t> bytes, Header& header,
               StateReport& report);

}  // namespace tetherplan
