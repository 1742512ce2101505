#pragma once

#include <cstdint>
#include <vector>

#include "protocol/protocol.hpp"
#include "route/edge_evaluator.hpp"

namespace tetherplan {

/// Turns what is known of the peers into the still pictures in which routes are planned.
class SceneBuilder {
 public:
  SceneBuilder(const World& world, int robot, const Protocol& protocol, const CableModel& model);

  /// The site as a robot of this priority will find it when its turn comes: robots ahead of it are
  /// at the ends of their routes, and the rest are where they have committed to stop.

  /// @param shuffle If not zero, varies the tolls, to get out of a rut.
  /// @param overtaken Robots ahead of it that it means to pass in front of all the same.
  RouteContext& future(const Priority& priority, double altitude, std::uint64_t shuffle,
                       RobotSet overtaken = {});

  /// Every robot where it has committed or proposed to stop.
  RouteContext& present(const Priority& priority, double altitude);

  /// Only the robots that cannot give way.
  RouteContext& fixtures(double altitude);

  /// Robots that are retired or held.
  RobotSet anchored() const;

  /// Those, and the robots that they pin.
  RobotSet immovable() const;

  /// The anchored robots that are among these blockers, or pin them.
  RobotSet causes(RobotSet blockers) const;

  /// Changes when a robot ahead of this priority picks another route, or has no more need of one.
  std::uint64_t queue_digest(const Priority& priority) const;

  /// How long every robot has been at rest, but for those busy with later goals [s].
  double quiet_for(double now, const Priority& priority) const;

  /// Visits each active claim of each peer.
  template <typename Visit>
  void for_each_claim(Visit visit) const {
    for (const Peer& peer : protocol_.members().peers()) {
      if (peer.intent.goal.active) visit(peer, peer.intent.goal);
      if (peer.intent.refuge.active) visit(peer, peer.intent.refuge);
    }
  }

 private:
  bool gives_way() const { return model_.can_retrace(); }
  bool goes_first(const Claim& claim, const Priority& priority) const;
  void park(const Motion& motion);
  RouteContext& finish(const Priority* priority, double altitude);
  RobotSet under_own_cable(RobotSet& directly) const;

  const World& world_;
  int robot_;
  const Protocol& protocol_;
  const CableModel& model_;
  std::vector<ParkedRobot> scene_;
  std::vector<const Lane*> lanes_;
  RouteContext context_;
};

}  // namespace tetherplan
