#pragma once

#include <optional>
#include <span>
#include <vector>

#include "estimate/dragged_cable.hpp"
#include "protocol/message.hpp"

namespace tetherplan {

/// Works out how a restarted robot's cable lies, from accounts of what it last held.
///
/// An account *fits* if the vehicle rests in the space that it held, its failsafe's included, or
/// within its radius of that and can be joined to it without crossing a cable the wrong way.
class Accounts {
 public:
  /// @param peers The others as they are at `now`, which must outlive this.
  /// @param place Where the vehicle rests.
  Accounts(const World& world, int robot, CableRule& rule, Traffic peers, double now, Vec3 place);

  void weigh(const LastKnown& account);

  /// Every way in which the cable may lie, the likeliest of each account first.
  std::span<const DraggedCable> fits() const { return fits_; }

  /// The cable, if some account fits and all that do agree on it, and on which side it lies of
  /// each cable that it crosses.
  std::optional<DraggedCable> agreed() const;

 private:
  void weigh(const MotionPlan& plan);
  bool alike(const DraggedCable& a, const DraggedCable& b) const;
  bool suits_peers(const DraggedCable& fit) const;

  const World& world_;
  int robot_;
  CableRule& rule_;
  Traffic peers_;
  double now_;
  Vec3 place_;
  std::vector<DraggedCable> fits_;
};

}  // namespace tetherplan
