#include <optional>

#include "recording.hpp"

namespace tetherplan::fuzz {
namespace {

void recover(const Recording& recording, const Recording::Entry& real, Bytes saved) {
  std::optional<Agent> agent;
  try {
    agent = recording.make_agent(0, {.startup = Startup::recover, .saved_state = std::move(saved)});
  } catch (const Error& error) {
    return require(is_printable(error.what()), error.what());
  }
  agent->observe(real.time, real.position);
  recording.fly_on(*agent, real.time, real.time + 0.6);
  agent->save();
}

}  // namespace
}  // namespace tetherplan::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace tetherplan::fuzz;
  static const Recording recording;
  if (size == 0) return 0;
  const auto& real = recording.states[data[0] * recording.states.size() / 256];
  recover(recording, real, {data, data + size});
  recover(recording, real, edited(real.bytes, {data + 1, size - 1}));
  return 0;
}
