#include <optional>

#include "io/scenario_file.hpp"
#include "require.hpp"

namespace tetherplan::fuzz {
namespace {

/// There is no such folder, so a `map` key finds nothing.
constexpr std::string_view name = "no such folder/input";

void read_scenario(const std::string& bytes) {
  std::optional<ScenarioFile> file;
  try {
    // A path could lead out of the folder, so input that can spell one is only parsed.
    if (bytes.find_first_of("/\\") != std::string::npos) {
      const YamlDocument document(bytes, name);
      return;
    }
    file.emplace(name, bytes);
    file->require_no_problems();
  } catch (const Error& error) {
    require_fit_to_print(error.what(), name);
    if (!file || !file->can_plan()) return;
  }
  const std::string saved = scenario_to_yaml(file->scenario());
  const ScenarioFile again(name, saved);
  again.require_no_problems();
  require(scenario_to_yaml(again.scenario()) == saved, "a saved scenario loads as it was");
}

}  // namespace
}  // namespace tetherplan::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  tetherplan::fuzz::read_scenario(tetherplan::fuzz::bytes_of(data, size));
  return 0;
}
