#pragma once

#include <cstdint>

#include "protocol/membership.hpp"
#include "route/mapped_world.hpp"

namespace tetherplan {

/// The team and its queue, as one robot knows them. Everything here must outlive it.
struct TeamView {
  const MappedWorld& world;
  int robot;
  const Motion& own;  ///< The committed motion.
  const Membership& members;
  const CableModel& model;
  RobotSet group = world.group_of(robot);

  const Team& team() const { return world.team; }
  std::span<const Peer> peers() const { return members.peers(); }

  const Intent& intent_of(int other, const Intent& own_intent) const {
    return other == robot ? own_intent : members.peer(other).intent;
  }

  /// Visits each active claim of each peer.
  template <typename Visit>
  void for_each_claim(Visit visit) const {
    for (const Peer& peer : peers()) {
      if (peer.intent.goal.active) visit(peer, peer.intent.goal);
      if (peer.intent.refuge.active) visit(peer, peer.intent.refuge);
    }
  }

  /// Whether silence among the robots in reach keeps them all from moving.
  bool cut_off(double now) const;

  RobotSet anchored() const { return members.anchored(); }

  /// The anchored robots, and those that they pin.
  RobotSet immovable() const;

  /// The anchored robots that are among these blockers, or pin them.
  RobotSet causes(RobotSet blockers) const;

  /// Changes when a robot ahead in the queue picks another route, or has no more need of one.
  std::uint64_t queue_digest(const Priority& priority) const;

  /// Changes when a robot of the group gets a new goal, or is held, freed or retired. It is the
  /// same for all of them that have heard the same.
  std::uint32_t situation(const Intent& own_intent) const;

  /// Changes when an anchored robot gives up space, or is moved.
  std::uint64_t anchored_digest() const;

  /// Changes when the goal of one of these robots moves by about its radius.
  std::uint64_t goals_digest(RobotSet robots, const Intent& own_intent) const;

  /// How long every robot has been at rest, but for those busy with later goals [s].
  double quiet_for(double now, const Priority& priority) const;

  /// Where a robot had best stand, measured from its goal: away from other goals that crowd it.
  /// @param own_intent This robot's, which counts among the others if `whose` is a peer.
  Vec2 goal_shift(int whose, const Intent& own_intent) const;
};

}  // namespace tetherplan
