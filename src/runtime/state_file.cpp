#include "runtime/state_file.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include <array>
#include <cstdlib>

#include "io/input.hpp"
#include "io/output.hpp"
#include "io/text.hpp"
#include "runtime/digest.hpp"
#include "runtime/record.hpp"

namespace tetherplan::runtime {
namespace {

namespace fs = std::filesystem;

constexpr RecordFormat format{.name = "state file", .version = 1, .max_bytes = 1 << 26};

Json to_json(Vec3 v) { return {v.x, v.y, v.z}; }

Vec3 to_vec(const Json& json) {
  const auto [x, y, z] = json.get<std::array<double, 3>>();
  return {x, y, z};
}

Json to_json(const SavedState& state) {
  Json json{{"cable", state.cable},
            {"mission", state.mission},
            {"leg", state.orders.leg},
            {"stopped", state.orders.stopped},
            {"landing", state.orders.landing},
            {"retired", state.retired},
            {"rest_time", state.rest_time},
            {"shut_down", state.shut_down},
            {"time", state.time}};
  if (const auto& goal = state.orders.goal) {
    json["goal"] = goal->home ? Json("home") : to_json(goal->position);
  }
  if (state.course) {
    json["first_tick"] = state.course->first_tick;
    for (const auto& [p, v, a] : state.course->states) {
      json["course"].push_back({to_json(p), to_json(v), to_json(a)});
    }
  }
  return json;
}

SavedState to_state(const Json& json) {
  SavedState state{.mission = whole_number(json.at("mission")),
                   .orders = {.leg = whole_number(json.at("leg"))}};
  json.at("cable").get_to(state.cable);
  json.at("stopped").get_to(state.orders.stopped);
  json.at("landing").get_to(state.orders.landing);
  json.at("retired").get_to(state.retired);
  json.at("rest_time").get_to(state.rest_time);
  json.at("shut_down").get_to(state.shut_down);
  json.at("time").get_to(state.time);
  if (json.contains("goal")) {
    state.orders.goal = json["goal"] == "home" ? home : Goal{to_vec(json["goal"])};
  }
  if (json.contains("course") && !json["course"].empty()) {
    SampledMotion course{.first_tick = json.at("first_tick").get<std::int64_t>()};
    for (const Json& row : json["course"]) {
      course.states.push_back({to_vec(row.at(0)), to_vec(row.at(1)), to_vec(row.at(2))});
    }
    state.course = std::move(course);
  }
  return state;
}

/// The file itself is replaced by each write, so the lock is on a neighbour.
int open_lock(const fs::path& file) {
  if (std::error_code unknown; fs::is_directory(file, unknown) || fs::is_other(file, unknown)) {
    throw Error(fmt::format("{}: the state file must be a regular file", printable(file.string())));
  }
  require_writable(file.parent_path());
  std::error_code shown_by_open;
  fs::create_directories(file.parent_path(), shown_by_open);
  return open((file.string() + ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
}

}  // namespace

fs::path default_state_file(std::uint32_t domain, const std::string& robot_id, bool fake_vehicle) {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return fs::path(value != nullptr ? value : "");
  };
  fs::path folder = variable("XDG_STATE_HOME");
  if (folder.empty() && !variable("HOME").empty()) folder = variable("HOME") / ".local/state";
  if (folder.empty()) throw Error("HOME is not set, so name a state file with --state");
  return folder / "tetherplan" / fmt::format("domain-{}", domain) /
         (robot_id + (fake_vehicle ? ".fake.json" : ".json"));
}

StateFile::StateFile(fs::path file) : file_(std::move(file)), lock_(open_lock(file_)) {
  if (lock_.is_open() && flock(lock_.get(), LOCK_EX | LOCK_NB) == 0) return;
  const std::string reason =
      errno == EWOULDBLOCK ? "in use by another node. Is one already running with the same name?"
                           : "cannot be locked: " + system_reason();
  throw Error(fmt::format("{}: {}", printable(file_.string()), reason));
}

std::optional<SavedState> StateFile::read() const {
  if (std::error_code unknown; !fs::exists(file_, unknown)) return std::nullopt;
  return read_record(format, read_file(file_, format.max_bytes), [](const Json& json) {
    // Writing out a deep tree would overflow the stack, so the sum is of what was understood.
    SavedState state = to_state(json.at("state"));
    if (whole_number(json.at("checksum")) != digest(to_json(state).dump())) {
      throw Error("the state file is damaged");
    }
    return state;
  });
}

fs::path StateFile::keep_copy() const {
  for (int k = 1;; ++k) {
    const fs::path copy = fmt::format("{}.kept-{}", file_.string(), k);
    std::error_code error;
    if (fs::copy_file(file_, copy, error)) return copy;
    if (error != std::errc::file_exists) {
      throw Error(fmt::format("{}: {}", printable(copy.string()), error.message()));
    }
  }
}

void StateFile::write(const SavedState& state) const {
  const Json json = to_json(state);
  try {
    write_file(file_, write_record(format, {{"state", json}, {"checksum", digest(json.dump())}}));
  } catch (const Error&) {
    unlink(file_.c_str());
    throw;
  }
}

}  // namespace tetherplan::runtime
