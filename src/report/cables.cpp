#include <algorithm>
#include <cstdint>

#include "report/sections.hpp"

namespace tetherplan::report {
namespace {

/// The corners of a tight cable, without its base and its robot.
std::span<const Vec2> corners(const RobotTrace& robot) {
  if (robot.cable.size() < 2) return {};
  return std::span(robot.cable).subspan(1, robot.cable.size() - 2);
}

/// How the cables of robots a < b cross. Both bits are set if each is on top somewhere.
enum Layering : std::uint8_t { a_on_top = 1, b_on_top = 2, interlaced = 3 };

/// The places where a's cable is on top of b's, then those where it is underneath.
void pack_interlaced(Packer& out, const TraceFrame& frame, int a, int b) {
  for (const int over : {a, b}) {
    std::vector<Vec2> points;
    for (const CrossingTrace& crossing : frame.crossings) {
      if (crossing.over == over && crossing.under == a + b - over) points.push_back(crossing.point);
    }
    out.path(points);
  }
}

void pack_cable_frame(Packer& out, const CableFrame& frame) {
  out.count(frame.cables.size());
  for (const auto& cable : frame.cables) out.path(cable);
}

}  // namespace

/// A record for each change: the robot, how many of its corners stay, and those that follow.
std::string pack_tight_cables(std::span<const TraceFrame> frames, const Grid& grid) {
  return pack_within(budget::tight_cables, grid, [&](Packer& out, std::size_t stride) {
    std::vector<std::span<const Vec2>> shown(frames.front().robots.size());
    for (std::size_t k = 0; k < frames.size(); k += stride) {
      for (std::size_t i = 0; i < shown.size(); ++i) {
        const auto now = corners(frames[k].robots[i]);
        if (std::ranges::equal(now, shown[i])) continue;
        const auto same =
            static_cast<std::size_t>(std::ranges::mismatch(now, shown[i]).in1 - now.begin());
        out.time(frames[k].t);
        out.count(i);
        out.count(same);
        out.path(now.subspan(same));
        shown[i] = now;
      }
    }
  });
}

/// The page finds where cables cross, so a record is needed only when a pair's layering changes.
/// An interlaced pair has one for every frame, with the places, to tell its crossings apart.
std::string pack_crossings(std::span<const TraceFrame> frames, const Grid& grid) {
  const std::size_t robots = frames.front().robots.size();
  return pack_within(budget::crossings, grid, [&](Packer& out, std::size_t stride) {
    std::vector<std::uint8_t> shown(robots * robots);
    std::vector<std::uint8_t> now(robots * robots);
    for (std::size_t k = 0; k < frames.size(); k += stride) {
      std::ranges::fill(now, 0);
      for (const CrossingTrace& crossing : frames[k].crossings) {
        const auto [a, b] = std::minmax(crossing.over, crossing.under);
        now[static_cast<std::size_t>(a) * robots + static_cast<std::size_t>(b)] |=
            crossing.over == a ? a_on_top : b_on_top;
      }
      for (std::size_t pair = 0; pair < now.size(); ++pair) {
        if (now[pair] == shown[pair] && now[pair] != interlaced) continue;
        out.time(frames[k].t);
        out.count(pair);
        out.count(now[pair]);
        if (now[pair] != interlaced) continue;
        pack_interlaced(out, frames[k], static_cast<int>(pair / robots),
                        static_cast<int>(pair % robots));
      }
      shown.swap(now);
    }
  });
}

/// The cables after the pull, then the frames of the flight.
std::string pack_physical_cables(const PhysicsOutcome* physics, const Grid& grid) {
  if (!physics) return {};
  Grid coarse = grid;
  coarse.step *= 5;
  return pack_within(budget::physical_cables, coarse, [&](Packer& out, std::size_t stride) {
    out.real(coarse.step);
    pack_cable_frame(out, physics->pulled);
    for (std::size_t k = 0; k < physics->frames.size(); k += stride) {
      out.time(physics->frames[k].t);
      pack_cable_frame(out, physics->frames[k]);
    }
  });
}

}  // namespace tetherplan::report
