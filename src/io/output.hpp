#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace tetherplan {

struct OutputFile {
  std::string name;  ///< Within the folder.
  std::string content;
};

/// Finds out, before the work is done, whether `write_files` could write there. It leaves nothing
/// behind, and the folder need not exist.
/// @throws Error with the folder and the reason.
void require_writable(const std::filesystem::path& folder);

/// Writes all of the files or none, and makes the folder if need be. An earlier result is touched
/// only once every new file is whole and on the disk, and is put back if a later step fails. The
/// calling thread's SIGINT, SIGTERM and SIGHUP wait until the files have been swapped.
/// @param stale Names that an earlier result may have had and this one has not. They are removed.
/// @throws Error with the file and the reason.
void write_files(const std::filesystem::path& folder, const std::vector<OutputFile>& files,
                 const std::vector<std::string>& stale = {});

/// Replaces one file, and makes its folder if need be. A crash or power cut at any moment leaves
/// the old content or the new.
/// @throws Error with the file and the reason.
void write_file(const std::filesystem::path& file, std::string_view content);

}  // namespace tetherplan
