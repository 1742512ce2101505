#pragma once

#include <cstddef>

/// Input beyond these is refused. docs/scenario.md lists them for users.
namespace tetherplan::limits {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20U;

inline constexpr std::size_t yaml_bytes = 16 * mebibyte;
inline constexpr std::size_t image_bytes = 256 * mebibyte;
inline constexpr std::size_t log_bytes = 1024 * mebibyte;

inline constexpr std::size_t yaml_depth = 32;
inline constexpr std::size_t yaml_aliases = 10'000;    ///< Likewise for anchors.
inline constexpr std::size_t yaml_values = 1'200'000;  ///< With aliases expanded.

inline constexpr std::size_t robots = 128;
inline constexpr std::size_t name_bytes = 200;
inline constexpr std::size_t vertices = 250'000;  ///< Of all obstacles, a map's included.
inline constexpr std::size_t goals = 50'000;      ///< Of all robots and events.
inline constexpr std::size_t events = 10'000;     ///< Likewise for blackouts and partitions.
inline constexpr std::size_t pixels = 100'000'000;
inline constexpr std::size_t image_side = 50'000;
inline constexpr std::size_t pixel_corners = 2'000'000;  ///< Round the reachable space.

inline constexpr double mission_time = 86'400;  ///< [s]
inline constexpr double coordinate = 1e8;       ///< [m]
inline constexpr double length = 1e5;           ///< Of a workspace's side or a cable [m].
inline constexpr double least_length = 1e-3;    ///< Of a radius, a cable or a tolerance [m].

inline constexpr std::size_t problems_shown = 100;

}  // namespace tetherplan::limits
