#pragma once

#include <span>
#include <string_view>

namespace tetherplan::report {

/// A file of viewer/, which embed.cmake compiles into the library.
struct Asset {
  std::string_view path;  ///< Such as "src/main.js".
  std::string_view text;
};

std::span<const Asset> assets();

}  // namespace tetherplan::report
