#include "tetherplan/types.hpp"

namespace tetherplan {

const char* version() { return TETHERPLAN_VERSION; }

}  // namespace tetherplan
