#include "recording.hpp"

namespace tetherplan::fuzz {
namespace {

void receive(std::span<const std::uint8_t> input) {
  static const Recording recording;
  if (input.empty()) return;
  const auto& real = recording.messages[input[0] * recording.messages.size() / 256];
  Agent agent = recording.make_agent(0, {});
  recording.fly_on(agent, real.time - 3 * tick, real.time - tick / 2);
  agent.receive(real.time, input);
  const Receipt receipt = agent.receive(real.time, edited(real.bytes, input.subspan(1)));
  if (receipt == Receipt::accepted) recording.fly_on(agent, real.time, real.time + 0.4);
}

}  // namespace
}  // namespace tetherplan::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  tetherplan::fuzz::receive({data, size});
  return 0;
}
