#pragma once

#include <ros_types.h>

#include <cmath>
#include <cstdint>
#include <iterator>
#include <string>

#include "tetherplan/types.hpp"

/// The generated C types under their ROS names. An outgoing message only borrows its strings and
/// arrays, which must outlive the write.
namespace tetherplan::ros2::ros {

using Color = std_msgs_msg_dds__ColorRGBA_;
using DiagnosticArray = diagnostic_msgs_msg_dds__DiagnosticArray_;
using DiagnosticStatus = diagnostic_msgs_msg_dds__DiagnosticStatus_;
using Dimension = std_msgs_msg_dds__MultiArrayDimension_;
using Empty = std_msgs_msg_dds__Empty_;
using Header = std_msgs_msg_dds__Header_;
using KeyValue = diagnostic_msgs_msg_dds__KeyValue_;
using Marker = visualization_msgs_msg_dds__Marker_;
using MarkerArray = visualization_msgs_msg_dds__MarkerArray_;
using MultiDofPoint = trajectory_msgs_msg_dds__MultiDOFJointTrajectoryPoint_;
using MultiDofTrajectory = trajectory_msgs_msg_dds__MultiDOFJointTrajectory_;
using Odometry = nav_msgs_msg_dds__Odometry_;
using Point = geometry_msgs_msg_dds__Point_;
using PoseStamped = geometry_msgs_msg_dds__PoseStamped_;
using Quaternion = geometry_msgs_msg_dds__Quaternion_;
using String = std_msgs_msg_dds__String_;
using Time = builtin_interfaces_msg_dds__Time_;
using Transform = geometry_msgs_msg_dds__Transform_;
using TriggerReply = std_srvs_srv_dds__Trigger_Response_;
using TriggerRequest = std_srvs_srv_dds__Trigger_Request_;
using Twist = geometry_msgs_msg_dds__Twist_;
using TwistStamped = geometry_msgs_msg_dds__TwistStamped_;
using UInt8MultiArray = std_msgs_msg_dds__UInt8MultiArray_;

struct TypeInfo {
  const dds_topic_descriptor_t* descriptor;
  const char* hash;  ///< RIHS01, which ROS 2 looks for in an endpoint's user data from Iron on.
};

template <class Message>
inline constexpr TypeInfo type_info{};
template <>
inline constexpr TypeInfo type_info<DiagnosticArray>{
    &diagnostic_msgs_msg_dds__DiagnosticArray__desc,
    "5a8a36efb05fb25070fa0fb3810290c0e6cd4862b54a8fb975a1ee8dc55a333e"};
template <>
inline constexpr TypeInfo type_info<Empty>{
    &std_msgs_msg_dds__Empty__desc,
    "20b625256f32d5dbc0d04fee44f43c41e51c70d3502f84b4a08e7a9c26a96312"};
template <>
inline constexpr TypeInfo type_info<MarkerArray>{
    &visualization_msgs_msg_dds__MarkerArray__desc,
    "86cb8800b6fb05b5eff1abd7a56f62a5641d3ae9a1c29e78e67e704f1d067dcf"};
template <>
inline constexpr TypeInfo type_info<MultiDofTrajectory>{
    &trajectory_msgs_msg_dds__MultiDOFJointTrajectory__desc,
    "3a18fd095292a65cfde8833c72985a30af981f3ec44494655c6267262b443a4a"};
template <>
inline constexpr TypeInfo type_info<Odometry>{
    &nav_msgs_msg_dds__Odometry__desc,
    "3cc97dc7fb7502f8714462c526d369e35b603cfc34d946e3f2eda2766dfec6e0"};
template <>
inline constexpr TypeInfo type_info<PoseStamped>{
    &geometry_msgs_msg_dds__PoseStamped__desc,
    "10f3786d7d40fd2b54367835614bff85d4ad3b5dab62bf8bca0cc232d73b4cd8"};
template <>
inline constexpr TypeInfo type_info<String>{
    &std_msgs_msg_dds__String__desc,
    "df668c740482bbd48fb39d76a70dfd4bd59db1288021743503259e948f6b1a18"};
template <>
inline constexpr TypeInfo type_info<TriggerReply>{
    &std_srvs_srv_dds__Trigger_Response__desc,
    "2d946c21e2fc3f1e9ca6986a8191d85fcc70097a8bb7771a053564bc47009cdf"};
template <>
inline constexpr TypeInfo type_info<TriggerRequest>{
    &std_srvs_srv_dds__Trigger_Request__desc,
    "d010825374ce8918e72bfd826c82603e60f45419e932ea976f807b74a863a199"};
template <>
inline constexpr TypeInfo type_info<Twist>{
    &geometry_msgs_msg_dds__Twist__desc,
    "9c45bf16fe0983d80e3cfe750d6835843d265a9a6c46bd2e609fcddde6fb8d2a"};
template <>
inline constexpr TypeInfo type_info<TwistStamped>{
    &geometry_msgs_msg_dds__TwistStamped__desc,
    "5f0fcd4f81d5d06ad9b4c4c63e3ea51b82d6ae4d0558f1d475229b1121db6f64"};
template <>
inline constexpr TypeInfo type_info<UInt8MultiArray>{
    &std_msgs_msg_dds__UInt8MultiArray__desc,
    "5687e861b8d307a5e48b7515467ae7a5fc2daf805bd0ce6d8e9e604bade9f385"};

/// Cyclone's types have no const, but writing only reads.
inline char* borrow(const char* text) { return const_cast<char*>(text); }
inline char* borrow(const std::string& text) { return borrow(text.c_str()); }

template <class Sequence, class Item>
void borrow(Sequence& sequence, const Item* items, std::size_t size) {
  sequence._maximum = sequence._length = static_cast<std::uint32_t>(size);
  sequence._buffer = const_cast<Item*>(items);
  sequence._release = false;
}

template <class Sequence, class Range>
void borrow(Sequence& sequence, const Range& items) {
  borrow(sequence, std::data(items), std::size(items));
}

/// As a `Time` or a `Duration`, to the microsecond: a double holds no more of a time since 1970.
template <class Stamp>
Stamp from_seconds(double seconds) {
  const std::int64_t micro = std::llround(seconds * 1e6);
  return {static_cast<std::int32_t>(micro / 1'000'000),
          static_cast<std::uint32_t>(micro % 1'000'000 * 1000)};
}

inline double to_seconds(const Time& time) { return time.sec + 1e-9 * time.nanosec; }
inline Vec3 to_vec(const Point& point) { return {point.x, point.y, point.z}; }

inline Header header(double time, const std::string& frame) {
  return {from_seconds<Time>(time), borrow(frame)};
}

/// The message's frame, or nothing if that is `frame`. A message that names none is taken to be in
/// it. ROS 1 put a slash before the name.
inline std::string other_frame(const Header& header, const std::string& frame) {
  const std::string id = header.frame_id;
  return id == frame || id == "/" + frame ? "" : id;
}

inline Quaternion from_yaw(double yaw) { return {0, 0, std::sin(yaw / 2), std::cos(yaw / 2)}; }

/// Zero for a quaternion that is not finite.
inline double to_yaw(const Quaternion& q) {
  const double yaw =
      std::atan2(2 * (q.w * q.z + q.x * q.y), q.w * q.w + q.x * q.x - q.y * q.y - q.z * q.z);
  return std::isfinite(yaw) ? yaw : 0;
}

}  // namespace tetherplan::ros2::ros
