#pragma once

#include <filesystem>
#include <string>

namespace tetherplan {

/// The bytes of a file or pipe.
/// @throws Error if it cannot be read or has more than `most_bytes`.
std::string read_file(const std::filesystem::path& file, std::size_t most_bytes);

}  // namespace tetherplan
