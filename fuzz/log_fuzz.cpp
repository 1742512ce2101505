#include "geometry/vec.hpp"
#include "io/log_file.hpp"
#include "require.hpp"

namespace tetherplan::fuzz {
namespace {

void require_sound(const Track& track) {
  const std::size_t samples = track.t.size();
  require(samples > 0 && track.position.size() == samples, "each time has a position");
  for (std::size_t k = 0; k < samples; ++k) {
    require(std::isfinite(track.t[k]) && (k == 0 || track.t[k - 1] < track.t[k]), "times rise");
  }
  for (const auto* series : {&track.position, &track.velocity, &track.acceleration}) {
    require(series->empty() || series->size() == samples, "a series is whole or absent");
    for (const Vec3 value : *series) require(finite(value), "values are finite");
  }
}

void read_log(std::string bytes) {
  try {
    for (const Track& track : parse_log(std::move(bytes), "input").tracks) require_sound(track);
  } catch (const Error& error) {
    require_fit_to_print(error.what(), "input");
  }
}

}  // namespace
}  // namespace tetherplan::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  tetherplan::fuzz::read_log(tetherplan::fuzz::bytes_of(data, size));
  return 0;
}
