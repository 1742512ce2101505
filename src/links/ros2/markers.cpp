#include "links/ros2/markers.hpp"

#include <algorithm>
#include <iterator>
#include <numbers>
#include <utility>

#include "agent/access.hpp"
#include "geometry/outline.hpp"
#include "geometry/vec.hpp"
#include "io/robot_traits.hpp"
#include "links/ros2/taut_lines.hpp"
#include "links/ros2/topic_names.hpp"

namespace tetherplan::ros2 {
namespace {

constexpr double period = 0.1;             // [s]
constexpr double site_points_rate = 4000;  // About 100 kB/s, however large the map.
constexpr std::size_t small_site = 400;    // With no more points, it is in every message.
// 36 kB. Megabytes at once overflow a reader's socket, and are replaced before they are sent again.
constexpr std::size_t points_in_piece = 1500;
constexpr int plan_steps = 40;

/// Okabe and Ito's palette, which colour-blind readers can tell apart.
constexpr std::array<ros::Color, 7> palette{{{0.90F, 0.62F, 0.00F, 1},
                                             {0.34F, 0.71F, 0.91F, 1},
                                             {0.00F, 0.62F, 0.45F, 1},
                                             {0.94F, 0.89F, 0.26F, 1},
                                             {0.00F, 0.45F, 0.70F, 1},
                                             {0.84F, 0.37F, 0.00F, 1},
                                             {0.80F, 0.47F, 0.65F, 1}}};
constexpr ros::Color grey{0.75F, 0.75F, 0.75F, 1};

ros::Color faded(ros::Color color) { return {color.r, color.g, color.b, 0.4F}; }

void add_point(Shape& shape, Vec3 point) {
  const Vec3 local = point - shape.position;
  shape.points.push_back({local.x, local.y, local.z});
}

/// The edges of a ring that is drawn up from `bottom` to `top`.
void add_prism(Shape& lines, const std::vector<Vec2>& ring, double bottom, double top) {
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Vec2 a = ring[i];
    const Vec2 b = ring[(i + 1) % ring.size()];
    for (const Vec3 end : {lift(a, bottom), lift(b, bottom)}) add_point(lines, end);
    if (top <= bottom) continue;
    for (const Vec3 end : {lift(a, top), lift(b, top), lift(a, bottom), lift(a, top)}) {
      add_point(lines, end);
    }
  }
}

/// The end of a tight cable as it hangs from a robot, if only its reel pulls it.
void add_hanging(Shape& line, std::span<const Vec2> cable, Vec3 robot, double sag) {
  constexpr int parts = 12;
  double length = 0;
  for (std::size_t k = 1; k < cable.size(); ++k) length += distance(cable[k - 1], cable[k]);
  const double span = sag > 0 ? std::min(sag * std::acosh(1 + robot.z / sag), length) : 0;
  for (int part = 0; part <= parts; ++part) {
    const double share = static_cast<double>(part) / parts;
    double left = share * span;
    std::size_t k = cable.size() - 1;
    for (; k > 1 && left > distance(cable[k], cable[k - 1]); --k) {
      left -= distance(cable[k], cable[k - 1]);
    }
    const Vec2 at = cable[k] + left * unit(cable[k - 1] - cable[k]);
    add_point(line, lift(at, robot.z * (1 - share) * (1 - share)));
  }
}

/// Its rings, and ribs from each to the next.
void add_ceiling(Shape& lines, const Ceiling& ceiling, Vec3 robot) {
  constexpr int sides = 24;
  constexpr int sides_between_ribs = 6;
  const auto rings = ceiling.rings(robot.z);
  const auto add = [&](const Ceiling::Ring& ring, int side) {
    const double angle = 2 * std::numbers::pi * side / sides;
    add_point(lines, lift(flat(robot) + ring.radius * Vec2{std::cos(angle), std::sin(angle)},
                          ring.height));
  };
  for (std::size_t k = 0; k < rings.size(); ++k) {
    for (int side = 0; side < sides; ++side) {
      add(rings[k], side);
      add(rings[k], side + 1);
      if (k == 0 || side % sides_between_ribs != 0) continue;
      add(rings[k - 1], side);
      add(rings[k], side);
    }
  }
}

Vec3 line_width(const Scenario& scenario) { return {scenario.robots.front().radius / 15}; }

Shape draw_obstacles(const Scenario& scenario) {
  const auto& [min, max] = scenario.workspace;
  Shape obstacles{"site/obstacles", Shape::Type::line_list, grey, min, line_width(scenario)};
  const bool taut = scenario.tether_model == TetherModel::taut;
  double top = max.z;
  for (const Obstacle& obstacle : scenario.obstacles) {
    if (taut) top = std::max(top, height_of(obstacle).value_or(0));
  }
  for (const Obstacle& obstacle : scenario.obstacles) {
    add_prism(obstacles, outline(obstacle), 0, taut ? height_of(obstacle).value_or(top) : top);
  }
  obstacles.shown = !obstacles.points.empty();
  return obstacles;
}

Shape draw_workspace(const Scenario& scenario) {
  const auto& [min, max] = scenario.workspace;
  Shape bounds{"site/workspace", Shape::Type::line_list, faded(grey), min, line_width(scenario)};
  add_prism(bounds, {flat(min), {max.x, min.y}, flat(max), {min.x, max.y}}, min.z, max.z);
  return bounds;
}

/// At least one. No line is cut, since a piece has an even number of points.
std::vector<Shape> in_pieces(Shape lines) {
  const std::vector<ros::Point> points = std::exchange(lines.points, {});
  std::vector<Shape> pieces{lines};
  for (const ros::Point& point : points) {
    if (pieces.back().points.size() == points_in_piece) {
      ++lines.id;
      pieces.push_back(lines);
    }
    pieces.back().points.push_back(point);
  }
  return pieces;
}

ros::Marker to_marker(const Shape& shape, const ros::Header& header) {
  constexpr std::int32_t add = 0;
  constexpr std::int32_t remove = 2;
  char* const none = ros::borrow("");
  const Vec3 p = shape.position;
  ros::Marker marker{.header = header,
                     .ns = ros::borrow(shape.ns),
                     .id = shape.id,
                     .type = static_cast<std::int32_t>(shape.type),
                     .action = shape.shown ? add : remove,
                     .pose = {{p.x, p.y, p.z}, ros::from_yaw(0)},
                     .scale = {shape.scale.x, shape.scale.y, shape.scale.z},
                     .color = shape.color,
                     .texture_resource = none,
                     .texture = {.header = {.frame_id = none}, .format = none},
                     .text = ros::borrow(shape.text),
                     .mesh_resource = none,
                     .mesh_file = {.filename = none}};
  ros::borrow(marker.points, shape.points);
  return marker;
}

}  // namespace

MarkerPublisher::MarkerPublisher(const Participant& participant, const Scenario& scenario,
                                 std::size_t robot, const std::string& robot_id, std::string frame)
    : writers_{{{participant, topic(robot_id, "markers"), {.depth = 8}},
                {participant, team_topic("markers"), {.depth = 8}}}},
      frame_(std::move(frame)),
      prefix_(robot_id + "/"),
      robot_(scenario.robots[robot]),
      color_(palette[robot % palette.size()]),
      workspace_(draw_workspace(scenario)),
      obstacles_(in_pieces(draw_obstacles(scenario))) {
  if (scenario.tether_model == TetherModel::taut) taut_ = TautCable::of(robot_, max_wind(scenario));
  std::size_t points = 0;
  for (const Shape& piece : obstacles_) points += piece.points.size();
  site_period_ = points <= small_site ? 0 : static_cast<double>(points) / site_points_rate;
}

void MarkerPublisher::update(double now, const Agent& agent, Vec3 vehicle,
                             const std::optional<Vec3>& goal) {
  if (now < next_robot_) return;
  next_robot_ = now + period;
  const std::uint32_t readers = writers_[0].readers() + writers_[1].readers();
  // A new reader gets the site soon, but not before it has discovered this writer too.
  if (readers > readers_) next_site_ = std::min(next_site_, now + 1);
  readers_ = readers;
  if (readers == 0) return;

  const ros::Header header = ros::header(now, frame_);
  std::vector<ros::Marker> markers;
  if (now >= next_site_) {
    pieces_due_ = obstacles_.size();
    next_site_ = now + site_period_;
  }
  if (pieces_due_ > 0) {
    markers = {to_marker(obstacles_[next_piece_], header), to_marker(workspace_, header)};
    next_piece_ = (next_piece_ + 1) % obstacles_.size();
    --pieces_due_;
  }
  const std::vector<Shape> shapes = draw_robot(now, agent, vehicle, goal);
  for (const Shape& shape : shapes) markers.push_back(to_marker(shape, header));
  ros::MarkerArray array{};
  ros::borrow(array.markers, markers);
  for (const auto& writer : writers_) writer.write(array);
}

std::vector<Shape> MarkerPublisher::draw_robot(double now, const Agent& agent, Vec3 vehicle,
                                               const std::optional<Vec3>& goal) const {
  using enum Shape::Type;
  const double r = robot_.radius;
  const Vec3 base = base_of(robot_);
  Shape plan{prefix_ + "plan", line_strip, faded(color_), base, {r / 5}};
  plan.shown = agent.located();
  if (plan.shown) {
    const Trajectory trajectory = agent.trajectory();
    const double step = std::max(0.0, trajectory.end_time() - now) / plan_steps;
    for (int i = 0; i <= plan_steps; ++i) add_point(plan, trajectory.at(now + i * step).position);
  }
  Shape body{prefix_ + "body", taut_ ? sphere : cylinder, faded(color_), vehicle};
  body.scale = {2 * r, 2 * r, taut_ ? 2 * r : r / 4};
  body.shown = agent.located();
  const Vec3 dot{r / 2, r / 2, r / 2};
  const Vec3 above = vehicle + Vec3{0, 0, taut_ ? 2 * r : r};
  std::vector<Shape> shapes{
      {prefix_ + "base", cylinder, color_, base, {r / 2, r / 2, r / 8}},
      body,
      {prefix_ + "name", text, color_, above, {0, 0, r}, {}, robot_.name, agent.located()},
      {prefix_ + "goal", sphere, color_, goal.value_or(base), dot, {}, {}, goal.has_value()},
      plan,
  };
  std::ranges::move(
      taut_ ? draw_taut_cable(*taut_, now, agent, vehicle) : draw_slack_cable(now, agent),
      std::back_inserter(shapes));
  return shapes;
}

std::vector<Shape> MarkerPublisher::draw_slack_cable(double now, const Agent& agent) const {
  using enum Shape::Type;
  const double r = robot_.radius;
  const Vec3 base = base_of(robot_);
  const Vec3 setpoint = agent.located() ? agent.setpoint(now).position : base;
  Shape cable{prefix_ + "cable", line_strip, color_, base, {r / 12}};
  cable.shown = agent.located();
  if (cable.shown) {
    for (const Vec2 corner : agent.cable()) add_point(cable, lift(corner, 0));
    add_point(cable, setpoint);
  }
  Shape hanging{prefix_ + "hanging", line_strip, color_, base, {r / 8}};
  Shape ceiling{prefix_ + "ceiling", line_list, faded(color_), base, {r / 30}};
  hanging.shown = ceiling.shown = setpoint.z > ground_height;
  if (hanging.shown) {
    add_hanging(hanging, agent.cable(), setpoint, reel_sag(Tether::of(robot_)));
    add_ceiling(ceiling, AgentAccess::ceiling(agent, now), setpoint);
  }
  return {cable, hanging, ceiling};
}

std::vector<Shape> MarkerPublisher::draw_taut_cable(const TautCable& bound, double now,
                                                    const Agent& agent, Vec3 vehicle) const {
  using enum Shape::Type;
  const double r = robot_.radius;
  Shape cable{prefix_ + "cable", line_strip, color_, bound.base, {r / 8}};
  Shape room{prefix_ + "room", line_list, faded(color_), bound.base, {r / 20}};
  cable.shown = room.shown = agent.located();
  if (cable.shown) {
    for (const Vec3 point : sagging_line(bound, vehicle)) add_point(cable, point);
    for (const Vec3 end : spindle_cage(bound, agent.setpoint(now).position)) add_point(room, end);
  }
  return {cable, room};
}

}  // namespace tetherplan::ros2
