#pragma once

#include "world/team.hpp"

namespace tetherplan {

/// Finds `TautReel::haven` for a robot whose haven is still its start. A robot may leave a start
/// that is inside a margin, but never goes back in, so its way home has to end elsewhere.
/// @return Nothing if it cannot get clear by a short straight move.
std::optional<Vec3> find_haven(const Team& team, int robot);

}  // namespace tetherplan
