#pragma once

#include <filesystem>
#include <string>

namespace tetherplan {

/// The bytes of a file or pipe.
/// @throws Error if it cannot be read or has more than `most_bytes`.
std::string read_file(const std::filesystem::path& file, std::size_t most_bytes);

/// The file that a path inside another file names. It is relative to `folder`, and may start with
/// "~/" or have Windows' backslashes.
std::filesystem::path resolve_path(const std::filesystem::path& folder, std::string typed);

}  // namespace tetherplan
