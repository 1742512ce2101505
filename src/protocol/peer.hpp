#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "protocol/message.hpp"
#include "route/lane.hpp"

namespace tetherplan {

/// What an agent knows of one other robot. Until it hears otherwise, that stands at its start.
class Peer {
 public:
  Peer(const Team& team, int index);

  /// Takes in the news in a report.
  /// @return Whether the committed plan is one that this agent has not seen before.
  bool update(const StateReport& report, double sent);

  bool located() const { return confidence != Confidence::unlocated; }

  /// Whether this agent has said no to its proposal. A plan from a save has the number 0, as has
  /// the answer of a robot that has given none.
  bool refused() const {
    return proposed.plan.id != 0 && !answer.yes && answer.proposal == proposed.plan.id;
  }

  void remember(LastKnown& memory) const;
  /// Whether another's memory of it is better than what this agent knows.
  bool is_news(const LastKnown& memory) const;
  void recall(const LastKnown& memory);

  /// The lane of `intent.goal` or `intent.refuge`.
  /// @pre The claim is active.
  const Lane& lane(const Claim& claim) const;

  int robot;
  Motion committed;
  Motion proposed;
  bool has_proposal = false;
  Intent intent;
  bool known = false;                             ///< It, or another for it, has said where it is.
  Confidence confidence = Confidence::unlocated;  ///< By its latest report.
  Confidence known_as = Confidence::unlocated;    ///< When it gave the plans above.
  double reported = long_ago;                     ///< When that was, by its own clock.
  bool first_hand = false;                        ///< It gave them to this agent, in this run.
  RobotSet seen;                                  ///< Those whose whereabouts it knows.
  RobotSet recalled;  ///< The retired robots whose whereabouts it has passed on.
  bool adrift = false;
  bool reminded = false;  ///< It has said what it remembers of this agent's robot.
  /// The first of its messages that is known to have been sent during this agent's run.
  std::optional<std::uint32_t> in_touch_from;

  double heard = -infinity;    ///< When its last usable message came.
  double doubled = -infinity;  ///< When two agents were last heard using its name.
  double born = -infinity;
  std::uint32_t nonce = 0;
  std::uint32_t sequence = 0;  ///< Of its latest report.

  Answer answer;  ///< To its latest proposal.
  bool answer_due = false;

 private:
  bool reserves_space_;

  struct LazyLane {
    Lane lane;
    bool current = false;
  };
  mutable LazyLane goal_lane_;
  mutable LazyLane refuge_lane_;
};

}  // namespace tetherplan
