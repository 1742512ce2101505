#pragma once

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "tetherplan/types.hpp"

// What the beacon and the state file share: a JSON object with a version.
namespace tetherplan::runtime {

using Json = nlohmann::json;

struct RecordFormat {
  std::string_view name;
  std::uint32_t version = 0;
  std::size_t max_bytes = 0;
};

/// Unlike `get`, refuses a number that would not survive the conversion.
inline std::uint32_t whole_number(const Json& json) {
  if (!json.is_number_unsigned() ||
      json.get<std::uint64_t>() > std::numeric_limits<std::uint32_t>::max()) {
    throw Error("a count is out of range");
  }
  return json.get<std::uint32_t>();
}

inline std::string write_record(const RecordFormat& format, Json json) {
  json["version"] = format.version;
  return json.dump();
}

/// Gives `read` the parsed text, and returns its result.
/// @throws Error if the text is too long, damaged or of another version.
template <class Read>
auto read_record(const RecordFormat& format, std::string_view text, const Read& read) {
  if (text.size() > format.max_bytes) throw Error(fmt::format("the {} is too long", format.name));
  try {
    const Json json = Json::parse(text);
    if (const auto version = whole_number(json.at("version")); version != format.version) {
      throw Error(fmt::format("the {} has version {}, and this release reads version {}",
                              format.name, version, format.version));
    }
    return read(json);
  } catch (const Json::exception&) {
    throw Error(fmt::format("the {} is damaged", format.name));
  }
}

}  // namespace tetherplan::runtime
