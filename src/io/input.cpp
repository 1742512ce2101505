#include "io/input.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstdlib>

#include "io/descriptor.hpp"
#include "io/limits.hpp"
#include "io/text.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan {

std::string read_file(const std::filesystem::path& file, std::size_t most_bytes) {
  const auto failure = [&](const std::string& reason) {
    return Error(fmt::format("{}: cannot be read: {}", printable(file.string()), reason));
  };
  const std::string too_large =
      fmt::format("it is larger than the limit of {} MiB", most_bytes / limits::mebibyte);

  // Opening a pipe that nobody writes to would otherwise wait for ever.
  const Descriptor in(::open(file.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  struct stat status {};
  if (!in.is_open() || ::fstat(in.get(), &status) != 0 || ::fcntl(in.get(), F_SETFL, 0) != 0) {
    throw failure(system_reason());
  }
  if (S_ISDIR(status.st_mode)) throw failure("it is a folder");
  if (S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode)) throw failure("it is a device");
  if (static_cast<std::size_t>(status.st_size) > most_bytes) throw failure(too_large);

  std::string bytes;
  bytes.reserve(static_cast<std::size_t>(status.st_size));
  std::string block(std::size_t{1} << 16U, '\0');
  while (true) {
    const ssize_t count = ::read(in.get(), block.data(), block.size());
    if (count == 0) return bytes;
    if (count < 0 && errno != EINTR) throw failure(system_reason());
    if (count > 0) bytes.append(block, 0, static_cast<std::size_t>(count));
    if (bytes.size() > most_bytes) throw failure(too_large);
  }
}

std::filesystem::path resolve_path(const std::filesystem::path& folder, std::string typed) {
  std::error_code ignored;
  if (exists(folder / typed, ignored)) return folder / typed;
  std::replace(typed.begin(), typed.end(), '\\', '/');
  const char* const home = std::getenv("HOME");
  if (home != nullptr && typed.starts_with("~/")) typed.replace(0, 1, home);
  return folder / typed;
}

}  // namespace tetherplan
