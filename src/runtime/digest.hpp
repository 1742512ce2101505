#pragma once

#include <cstdint>
#include <string_view>

#include "tetherplan/scenario.hpp"

// Beacons and state files hold these digests, so their values are part of those formats.
namespace tetherplan::runtime {

/// FNV-1a. It tells accidents apart, and is no defence against anyone who means harm.
std::uint32_t digest(std::string_view text);

/// Equal for scenarios with the same robots, bases, starts, goals, `together` and `tether_model`.
std::uint32_t mission_digest(const Scenario& scenario);

}  // namespace tetherplan::runtime
