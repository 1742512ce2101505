#include "report/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "geometry/vec.hpp"
#include "report/assets.hpp"
#include "report/sections.hpp"
#include "report/summary.hpp"

namespace tetherplan::report {
namespace {

/// Of the packed data. viewer/src/data/flight.js refuses any other.
constexpr int format_version = 1;

Grid grid_for(const Workspace& workspace, double start) {
  const Vec2 middle = flat(lerp(workspace.min, workspace.max, 0.5));
  const bool small = distance(flat(workspace.min), flat(workspace.max)) < 5;
  return {{std::round(middle.x), std::round(middle.y)}, small ? 1e-4 : 1e-3, start};
}

/// Names and messages go into base64 with the numbers, where they cannot be taken for markup.
std::string data_html(const Input& input, std::span<const TraceFrame> frames) {
  const Grid grid = grid_for(input.scenario.workspace, frames.front().t);
  std::string html;
  const auto add = [&](std::string_view name, const std::string& bytes) {
    html += fmt::format("<script type=\"text/plain\" id=\"data-{}\" data-version=\"{}\">", name,
                        format_version);
    html += base64(bytes);
    html += "</script>\n";
  };
  add("mission", pack_mission(input, grid));
  add("site", pack_site(input.scenario, grid));
  add("motion", pack_motion(input, frames, grid));
  add("tight-cables", pack_tight_cables(frames, grid));
  add("crossings", pack_crossings(frames, grid));
  add("physical-cables", pack_physical_cables(input.physics, grid));
  add("ceilings", pack_ceilings(input, frames, grid));
  add("spindles", pack_spindles(input.scenario, frames, grid));
  add("statuses", pack_statuses(input, grid));
  add("plans", pack_plans(input.histories, grid));
  add("replans", pack_replans(input.histories, grid));
  return html;
}

/// How modules import the file, as in viewer/package.json: src/a/b.js is "#a/b", and
/// third_party/c.js is "c".
std::string module_name(std::string_view path) {
  const std::size_t first = path.find('/') + 1;
  const std::string stem(path.substr(first, path.rfind('.') - first));
  return path.starts_with("src/") ? "#" + stem : stem;
}

using Slots = std::map<std::string_view, std::string>;

/// Sorts the viewer's files into the slots of the page.
Slots viewer_slots() {
  Slots slots;
  std::string& modules = slots["modules"];
  for (const auto& [path, text] : assets()) {
    if (path.ends_with(".js")) {
      modules += fmt::format("{}\n\"{}\": \"data:text/javascript;base64,{}\"",
                             modules.empty() ? "" : ",", module_name(path), base64(text));
    } else if (path.ends_with(".css")) {
      slots["styles"] += text;
    } else if (path.ends_with(".LICENSE")) {
      slots["licences"] += fmt::format("<pre>{}</pre>", escaped(text));
    }
  }
  return slots;
}

/// Replaces each {{slot}} in one pass, so that nothing put in is looked at again.
std::string filled(std::string_view page, const Slots& slots) {
  std::string html;
  for (std::size_t open = page.find("{{"); open != std::string_view::npos; open = page.find("{{")) {
    const std::size_t close = page.find("}}", open);
    html += page.substr(0, open);
    html += slots.at(page.substr(open + 2, close - open - 2));
    page.remove_prefix(close + 2);
  }
  html += page;
  return html;
}

}  // namespace

std::string html(const Input& input) {
  const auto frames = replay_frames(input);
  Slots slots = viewer_slots();
  slots["title"] = escaped(input.title.empty() ? "Flight report" : input.title);
  slots["headline"] = headline(input);
  slots["version"] = version();
  slots["summary"] = summary_html(input, frames.front().t);
  slots["data"] = data_html(input, frames);
  return filled(std::ranges::find(assets(), "page/report.html", &Asset::path)->text, slots);
}

}  // namespace tetherplan::report
