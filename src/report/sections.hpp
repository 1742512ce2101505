#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "check/trace.hpp"
#include "report/packer.hpp"
#include "report/report.hpp"

/// The parts of a report's data. Each is read by its namesake in viewer/src/data/.
namespace tetherplan::report {

/// The most bytes that each part may take. With the third that base64 adds
/// and 1 MB of viewer, they keep the page under 10 MB.
namespace budget {
inline constexpr std::size_t site = 800'000;
inline constexpr std::size_t tight_cables = 400'000;
inline constexpr std::size_t crossings = 300'000;
inline constexpr std::size_t motion = 2'200'000;
inline constexpr std::size_t physical_cables = 1'700'000;
inline constexpr std::size_t ceilings = 200'000;
inline constexpr std::size_t spindles = ceilings;  ///< No report has both.
inline constexpr std::size_t plans = 600'000;
inline constexpr std::size_t statuses = 300'000;
inline constexpr std::size_t replans = 100'000;
}  // namespace budget

/// Faults and notes beyond this many are counted, not listed.
inline constexpr std::size_t most_listed = 100;

/// The motion that the verdict is on.
inline const Log& judged_log(const Input& input) { return input.flown ? *input.flown : input.log; }

/// What the checker sees at the moments that the replay stores: evenly spaced, and at each fault.
std::vector<TraceFrame> replay_frames(const Input& input);

/// Every `stride`th number below `size`, and the last.
std::vector<std::size_t> strided(std::size_t size, std::size_t stride);

/// The numbers of the robots with these names, after how many there are.
void pack_robots(Packer& out, const Scenario& scenario, const std::vector<std::string>& names);

std::string pack_mission(const Input& input, const Grid& grid);
std::string pack_site(const Scenario& scenario, const Grid& grid);
std::string pack_motion(const Input& input, std::span<const TraceFrame> frames, const Grid& grid);
std::string pack_tight_cables(std::span<const TraceFrame> frames, const Grid& grid);
std::string pack_crossings(std::span<const TraceFrame> frames, const Grid& grid);
std::string pack_physical_cables(const PhysicsOutcome* physics, const Grid& grid);
std::string pack_ceilings(const Input& input, std::span<const TraceFrame> frames, const Grid& grid);
std::string pack_spindles(const Scenario& scenario, std::span<const TraceFrame> frames,
                          const Grid& grid);
std::string pack_statuses(const Input& input, const Grid& grid);
std::string pack_plans(std::span<const History> histories, const Grid& grid);
std::string pack_replans(std::span<const History> histories, const Grid& grid);

}  // namespace tetherplan::report
