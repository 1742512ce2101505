#pragma once

#include <array>
#include <vector>

#include "tether/rule.hpp"

namespace tetherplan {

/// Routes keep this many cable margins, so that a curve along one keeps at least one.
inline constexpr double route_margins = 2;

/// Whether robot i at level a lies above robot j at level b. This is a total order.
constexpr bool above(double a, int i, double b, int j) { return a != b ? a > b : i > j; }

/// A level in the interval: `preferred` if it is, else a whole number if one is. Different robots
/// pick different levels from the same interval.
double pick_level(Interval levels, double preferred, int robot);

/// The layered rule. Every cable has a level, and for each pair of robots:
///
/// 1. the lower robot stays off the upper cable;
/// 2. the lower cable stays off the upper base;
/// 3. their order changes only while their cables do not cross.
///
/// Every crossing then has the upper cable on top, and "on top of" has no cycle because levels
/// are numbers. The rule needs no history and no third robot. See docs/guarantee.md.
class LayeredRule final : public CableRule {
 public:
  LayeredRule(const Team& team, int robot);

  void advance(double /*now*/, const Motion& /*own*/, Traffic /*peers*/) override {}
  Mark enter(Scene scene, const Motion& own) override;
  Passage walk(Mark mark, const Move& move, RobotSet excused) override;
  Mark launch(Traffic traffic, const Motion& own, double time) override;
  std::optional<Mark> fly(Mark mark, const Piece& piece) override;
  bool accepts(const Piece& piece, const Motion& own) override;
  bool layered() const override { return true; }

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

  Mark intern(const Order& order);
  Interval levels_for(const Order& order) const;
  RobotSet cheapest_blockers(const Order& order, RobotSet excused) const;
  bool pair_holds(const Piece& a, const Piece& b);

  const Team& team_;
  int robot_;
  Scene scene_;
  Traffic traffic_;
  std::vector<Margins> margins_;
  std::vector<Interval> level_of_;  ///< By robot. A retired one may have two, which this spans.
  std::vector<double> toll_of_;
  std::vector<Order> orders_;
  std::array<Mark, 512> recent_{};
  Strand first_;
  Strand second_;
};

}  // namespace tetherplan
