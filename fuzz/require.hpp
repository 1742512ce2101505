#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "io/text.hpp"

namespace tetherplan::fuzz {

inline std::string bytes_of(const std::uint8_t* data, std::size_t size) {
  return {data, data + size};
}

inline void require(bool holds, std::string_view what) {
  if (holds) return;
  std::fprintf(stderr, "Does not hold: %s\n", printable(what).c_str());
  std::abort();
}

/// A refusal names the file, and cannot disturb a terminal.
inline void require_fit_to_print(std::string_view message, std::string_view file) {
  for (const std::string& line : split_lines(message)) {
    require(line.starts_with(file) && is_printable(line), line);
  }
}

}  // namespace tetherplan::fuzz
