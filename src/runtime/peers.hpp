#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mission/sequencer.hpp"
#include "runtime/beacon.hpp"
#include "runtime/peer_link.hpp"
#include "runtime/problems.hpp"
#include "runtime/roster.hpp"
#include "runtime/settings.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::runtime {

/// What one node knows of the rest, and tells them: messages, beacons and who is retired.
class Peers {
 public:
  /// The link must outlive this.
  /// @param started When this node did [s].
  Peers(PeerLink& link, const Scenario& scenario, std::size_t robot, double started,
        const Settings& settings);

  /// Takes in beacons.
  void listen(double now, Problems& problems);

  /// Hands the agent its peers' messages, and any new retirements.
  void deliver(Agent& agent, double now, Problems& problems);

  /// Tells the sequencer how far the others have got. One that flies another mission counts as
  /// not heard.
  void inform(mission::Sequencer& sequencer) const;

  /// Sends a beacon if one is due.
  /// @param progress Unset if this robot is not flying the mission.
  void announce(double now, const std::optional<mission::Progress>& progress, Problems& problems);

  /// A name that is not of the team is ignored.
  void retire(std::string_view robot);

  /// Their ids.
  std::vector<std::string> retired() const;

  /// Whether a node has been heard that was already running at `time`.
  bool heard_one_older_than(double time) const;

  /// Whether a node of the same name, and older than this one, is running.
  bool is_duplicate(double now) const { return now < duplicate_until_; }

 private:
  struct Member {
    std::optional<Beacon> beacon;  ///< The latest.
    bool retired = false;
  };

  void hear(const Beacon& beacon, double now, Problems& problems);

  PeerLink& link_;
  Roster roster_;
  std::size_t robot_;
  double started_;
  std::uint32_t mission_digest_;
  Settings settings_;
  std::vector<Member> team_;  ///< In the scenario's order, this robot included.
  std::vector<std::size_t> newly_retired_;
  double next_beacon_ = 0;      ///< [s]
  double duplicate_until_ = 0;  ///< [s]
};

}  // namespace tetherplan::runtime
