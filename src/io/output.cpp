#include "io/output.hpp"

#include <fcntl.h>
#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <deque>
#include <optional>
#include <random>

#include "io/descriptor.hpp"
#include "io/text.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan {
namespace {

namespace fs = std::filesystem;

constexpr mode_t file_mode = 0666;

[[noreturn]] void fail(const fs::path& path, const std::string& reason) {
  throw Error(fmt::format("{}: cannot be written: {}", printable(path.string()), reason));
}

fs::path or_here(const fs::path& folder) { return folder.empty() ? "." : folder; }

fs::path hidden_name(const fs::path& folder) {
  std::random_device random;
  return folder / fmt::format(".tetherplan-{:08x}{:08x}", random(), random());
}

/// Holds back the signals that end a program, for as long as it lives.
class SignalHold {
 public:
  SignalHold() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) sigaddset(&held, signal);
    pthread_sigmask(SIG_BLOCK, &held, &before_);
  }
  SignalHold(const SignalHold&) = delete;
  SignalHold& operator=(const SignalHold&) = delete;
  ~SignalHold() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

/// A file on its way into a folder. Where the file system allows, it has no name until it is
/// whole, so that even SIGKILL leaves no part of it.
class Draft {
 public:
  /// @param target What messages call it.
  Draft(const fs::path& folder, fs::path target)
      : target_(std::move(target)), path_(hidden_name(folder)), file_(create(folder)) {
    if (!file_.is_open()) fail(target_, system_reason());
  }
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() { ::unlink(path_.c_str()); }

  void fill(std::string_view content) {
    while (!content.empty()) {
      const ssize_t count = ::write(file_.get(), content.data(), content.size());
      if (count < 0 && errno != EINTR) fail(target_, system_reason());
      if (count > 0) content.remove_prefix(static_cast<std::size_t>(count));
    }
    if (::fsync(file_.get()) != 0 && errno != EINVAL) fail(target_, system_reason());
  }

  void publish() {
    const std::string self = fmt::format("/proc/self/fd/{}", file_.get());
    const bool named =
        named_ || ::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path_.c_str(), AT_SYMLINK_FOLLOW) == 0;
    if (!named || ::rename(path_.c_str(), target_.c_str()) != 0) fail(target_, system_reason());
  }

 private:
  int create([[maybe_unused]] const fs::path& folder) {
#ifdef O_TMPFILE
    if (::access("/proc/self/fd", X_OK) == 0) {
      const int number = ::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, file_mode);
      if (number >= 0) return number;
    }
#endif
    named_ = true;
    return ::open(path_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, file_mode);
  }

  fs::path target_;
  fs::path path_;
  bool named_ = false;
  Descriptor file_;
};

/// Puts a file back as it was, present or absent, unless it is dismissed.
class Backup {
 public:
  explicit Backup(fs::path file) : file_(std::move(file)) {
    const fs::path copy = hidden_name(file_.parent_path());
    // A hard link leaves the file in its place meanwhile. FAT has none.
    if (::link(file_.c_str(), copy.c_str()) == 0 || ::rename(file_.c_str(), copy.c_str()) == 0) {
      copy_ = copy;
    } else if (errno != ENOENT) {
      fail(file_, system_reason());
    }
  }
  Backup(const Backup&) = delete;
  Backup& operator=(const Backup&) = delete;
  ~Backup() {
    if (!copy_) {
      if (!dismissed_) ::unlink(file_.c_str());
    } else if (dismissed_ || ::rename(copy_->c_str(), file_.c_str()) == 0) {
      ::unlink(copy_->c_str());  // Renaming one link of a file over another leaves both.
    }
  }

  void dismiss() { dismissed_ = true; }

 private:
  fs::path file_;
  std::optional<fs::path> copy_;
  bool dismissed_ = false;
};

void make_folder(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) fail(folder, error.message());
}

void require_replaceable(const fs::path& file) {
  std::error_code ignored;
  const fs::file_status status = fs::status(file, ignored);
  if (fs::is_directory(status)) fail(file, "it is a folder");
  if (fs::is_other(status)) fail(file, "it is not a regular file");
}

/// Makes the renames last. Some file systems cannot, and the files are whole either way.
void sync_folder(const fs::path& folder) {
  const Descriptor entries(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (entries.is_open()) ::fsync(entries.get());
}

}  // namespace

void require_writable(const fs::path& folder) {
  fs::path existing = folder;
  std::error_code error;
  while (existing.has_relative_path() && !fs::exists(fs::symlink_status(existing, error))) {
    if (error == std::errc::filename_too_long) fail(folder, error.message());
    existing = existing.parent_path();
  }
  const SignalHold hold;
  Draft(or_here(existing), folder).fill("\n");
}

void write_files(const fs::path& folder, const std::vector<OutputFile>& files,
                 const std::vector<std::string>& stale) {
  const fs::path place = or_here(folder);
  const SignalHold hold;
  make_folder(place);
  std::deque<Draft> drafts;
  for (const OutputFile& file : files) {
    require_replaceable(place / file.name);
    drafts.emplace_back(place, place / file.name).fill(file.content);
  }

  std::deque<Backup> backups;
  for (const OutputFile& file : files) backups.emplace_back(place / file.name);
  for (const std::string& name : stale) {
    const auto has_name = [&](const OutputFile& file) { return file.name == name; };
    std::error_code error;
    if (std::any_of(files.begin(), files.end(), has_name)) continue;
    if (!fs::is_regular_file(place / name, error)) continue;
    backups.emplace_back(place / name);
    fs::remove(place / name, error);
    if (error) fail(place / name, error.message());
  }
  for (Draft& draft : drafts) draft.publish();
  for (Backup& backup : backups) backup.dismiss();
  backups.clear();
  sync_folder(place);
}

void write_file(const fs::path& file, std::string_view content) {
  require_replaceable(file);
  std::error_code error;
  const fs::path target = fs::is_symlink(file, error) ? fs::weakly_canonical(file, error) : file;
  if (target.empty()) fail(file, error.message());
  const fs::path folder = or_here(target.parent_path());
  const SignalHold hold;
  make_folder(folder);
  Draft draft(folder, target);
  draft.fill(content);
  draft.publish();
  sync_folder(folder);
}

}  // namespace tetherplan
