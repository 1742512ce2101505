#pragma once

/// Motion planning for teams of tethered robots. This header brings in the whole public API.

#include "tetherplan/agent.hpp"
#include "tetherplan/check.hpp"
#include "tetherplan/scenario.hpp"
#include "tetherplan/simulate.hpp"
#include "tetherplan/types.hpp"
