#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "io/taut_cable.hpp"
#include "links/ros2/dds.hpp"
#include "tetherplan/agent.hpp"

namespace tetherplan::ros2 {

/// One marker, owning what the message borrows.
struct Shape {
  enum class Type : std::int32_t {
    sphere = 2,
    cylinder = 3,
    line_strip = 4,
    line_list = 5,
    text = 9,
  };

  std::string ns;
  Type type = Type::sphere;
  ros::Color color{};
  Vec3 position;
  Vec3 scale;
  std::vector<ros::Point> points;  ///< From `position`: RViz draws in single precision.
  std::string text;
  bool shown = true;    ///< Otherwise the marker is deleted.
  std::int32_t id = 0;  ///< Tells apart the pieces of a shape that is too large for one message.
};

/// Draws the site and one robot for RViz, on the robot's topic and on the team's.
class MarkerPublisher {
 public:
  MarkerPublisher(const Participant& participant, const Scenario& scenario, std::size_t robot,
                  const std::string& robot_id, std::string frame);

  /// Publishes if that is due and anyone is listening.
  void update(double now, const Agent& agent, Vec3 vehicle, const std::optional<Vec3>& goal);

 private:
  std::vector<Shape> draw_robot(double now, const Agent& agent, Vec3 vehicle,
                                const std::optional<Vec3>& goal) const;
  std::vector<Shape> draw_slack_cable(double now, const Agent& agent) const;
  std::vector<Shape> draw_taut_cable(const TautCable& bound, double now, const Agent& agent,
                                     Vec3 vehicle) const;

  std::array<Writer<ros::MarkerArray>, 2> writers_;
  std::string frame_;
  std::string prefix_;
  Robot robot_;
  std::optional<TautCable> taut_;
  ros::Color color_;
  Shape workspace_;
  std::vector<Shape> obstacles_;  ///< In pieces, which take turns.
  std::size_t next_piece_ = 0;
  std::size_t pieces_due_ = 0;
  double site_period_ = 0;
  std::uint32_t readers_ = 0;
  double next_robot_ = 0;
  double next_site_ = 0;
};

}  // namespace tetherplan::ros2
