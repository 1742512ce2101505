#pragma once

#include <array>
#include <vector>

#include "cable/slack/slack_cable.hpp"

namespace tetherplan {

/// The layered rule. Every cable has a level, and for each pair of robots:
///
/// 1. the lower robot stays off the upper cable;
/// 2. the lower cable stays off the upper base;
/// 3. their order changes only while their cables do not cross.
///
/// Every crossing then has the upper cable on top, and "on top of" has no cycle because levels
/// are numbers. The rule needs no history and no third robot. See docs/guarantee.md.
class LayeredRule : public SlackCable {
 public:
  LayeredRule(const Team& team, int robot);

  std::unique_ptr<CableModel> for_robot(int robot) const override {
    return std::make_unique<LayeredRule>(team_, robot);
  }
  void advance(double /*now*/, const Motion& /*own*/, Traffic /*peers*/) override {}
  Topology begin_routes(Scene scene, const Motion& own) override;
  MoveResult extend_route(Topology topology, const Move& move, RobotSet excused) override;
  Topology begin_trajectories(Traffic traffic, const Motion& own, double time) override;
  std::optional<Topology> extend_trajectory(Topology topology, const Piece& piece) override;
  bool accepts(const Piece& piece, const Motion& own) override;
  bool may_pass_over(const Piece& own, const Piece& theirs) const override {
    return above(own.level, own.robot, theirs.level, theirs.robot);
  }
  Drift drift(double time, std::span<const Bend> before, double level, const Move& move,
              Traffic peers, RobotSet snagged) override;
  bool can_retrace() const override { return true; }

 private:
  /// Whose cables the robot's own must lie over and under.
  struct Order {
    RobotSet over;
    RobotSet under;
    friend bool operator==(const Order&, const Order&) = default;
  };

  /// The margins kept from one parked robot. They are smaller where the route starts inside them.
  struct Margins {
    double from_cable = 0;
    double from_robot = 0;
    double from_base = 0;
    Bounds reach;  ///< Of its cable.
  };

  Topology intern(const Order& order);
  Interval levels_for(const Order& order) const;
  RobotSet cheapest_blockers(const Order& order, RobotSet excused) const;
  bool pair_holds(const Piece& a, const Piece& b);

  Scene scene_;
  Traffic traffic_;
  std::vector<Margins> margins_;
  std::vector<Interval> level_of_;  ///< By robot. A retired one may have two, which this spans.
  std::vector<double> toll_of_;
  std::vector<Order> orders_;
  std::array<Topology, 512> recent_{};
  CablePolyline first_;
  CablePolyline second_;
};

}  // namespace tetherplan
