#pragma once

#include <cstdint>
#include <string_view>

namespace tetherplan::node {

/// FNV-1a. It tells accidents apart, and is no defence against anyone who means harm.
constexpr std::uint32_t digest(std::string_view text) {
  std::uint32_t hash = 2166136261U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 16777619U;
  return hash;
}

}  // namespace tetherplan::node
