#pragma once

#include <cstdint>

#include "tetherplan/scenario.hpp"

namespace tetherplan::campaign {

/// A mission for 2 to 6 aircraft with hanging cables, sometimes beside a rover: cables and reels of
/// many kinds, goals up to 20 m high, wind, pillars, stops and a poor network. The site is open,
/// and goals that are held together are far enough apart to share with a cable that is well wound.
Scenario generate_aircraft(std::uint64_t seed);

}  // namespace tetherplan::campaign
