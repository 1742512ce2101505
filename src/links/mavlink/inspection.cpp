#include "links/mavlink/inspection.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace tetherplan::mavlink {
namespace {

constexpr double rounding = 1e-4;  // Parameters are floats.

}  // namespace

double round_up(double value, double step) { return std::ceil(value / step - rounding) * step; }

std::string Inspection::Setting::words() const {
  return fmt::format("{} {:g}", name, value / unit);
}

std::optional<Inspection::Setting> Inspection::find(Names names) {
  for (const Name& name : names) {
    if (const auto value = parameters_.find(name.text)) {
      return Setting{name.text, *value * name.unit, name.unit};
    }
  }
  return std::nullopt;
}

std::optional<Inspection::Setting> Inspection::require(Names names) {
  auto setting = find(names);
  const std::string name = names.begin()->text;
  if (!setting) refuse(name, fmt::format("the autopilot does not tell its {}", name));
  return setting;
}

bool Inspection::is_on(const char* name) { return parameters_.find(name).value_or(0) > 0; }

void Inspection::choice(const char* name, std::initializer_list<int> allowed,
                        std::string_view harm) {
  const auto setting = find({{name}});
  if (setting && std::ranges::count(allowed, setting->value) == 0) {
    refuse(*setting, harm, *allowed.begin());
  }
}

void Inspection::at_least(const std::optional<Setting>& setting, double least,
                          std::string_view need) {
  if (!setting || setting->value >= least - rounding) return;
  const double better = round_up(least / setting->unit, setting->unit < 1 ? 1 : 0.1);
  refuse(*setting, fmt::format("is too little for {}", need), better * setting->unit);
}

void Inspection::refuse(const Setting& setting, std::string_view harm, double better) {
  refuse(setting.name, fmt::format("{} is {:g}, which {}: set it to {:g}", setting.name,
                                   setting.value / setting.unit, harm, better / setting.unit));
}

void Inspection::refuse(const std::string& kind, std::string message) {
  misfits_["parameter." + kind] = std::move(message);
}

}  // namespace tetherplan::mavlink
