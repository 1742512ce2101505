#include "runtime/command.hpp"

#include <fmt/format.h>

#include "geometry/vec.hpp"
#include "io/text.hpp"

namespace tetherplan::runtime {

std::optional<std::string> fault_in(const Command& command, const std::string& frame) {
  if (!command.other_frame.empty()) {
    return fmt::format("ignored a goal in frame {}, not '{}'", excerpt(command.other_frame), frame);
  }
  if (!finite(command.position)) return "ignored a goal that is not finite";
  return std::nullopt;
}

}  // namespace tetherplan::runtime
