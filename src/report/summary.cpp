#include "report/summary.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "report/sections.hpp"

namespace tetherplan::report {
namespace {

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

/// Missing a goal or the time limit is a fault, but it harms nothing.
std::size_t safety_faults(const Verdict& verdict) {
  return static_cast<std::size_t>(std::ranges::count_if(
      verdict.faults, [](const Fault& fault) { return fault.kind != "mission"; }));
}

std::string sentence(const Input& input) {
  const Verdict& verdict = input.verdict;
  const std::size_t robots = input.scenario.robots.size();
  const std::string team = robots == 1 ? "The robot" : fmt::format("The team of {}", robots);
  std::string text = verdict.mission_time_s ? fmt::format("{} finished the mission in {:.1f} s",
                                                          team, *verdict.mission_time_s)
                                            : team + " did not finish the mission";
  const std::size_t faults = safety_faults(verdict);
  if (faults > 0) {
    text += fmt::format(", {} the flight had {}.", verdict.mission_time_s ? "but" : "and",
                        counted(faults, "safety fault"));
  } else {
    text += verdict.ok ? ", with no fault." : ". No safety fault was found.";
  }
  if (verdict.physics && input.scenario.tether_model == TetherModel::slack) {
    text += verdict.physics->tangled ? " The final pull left the simulated cables tangled."
                                     : " The final pull found no tangle in the simulated cables.";
  }
  return text;
}

/// The first of the items, each made by `item`, and how many were left out.
template <typename Item, typename Format>
std::string list_html(std::string_view name, const std::vector<Item>& items, const Format& item) {
  if (items.empty()) return {};
  std::string html = fmt::format("<ul class=\"{}\">", name);
  for (std::size_t i = 0; i < std::min(items.size(), most_listed); ++i) {
    html += fmt::format("<li>{}</li>", item(items[i], i));
  }
  if (items.size() > most_listed) {
    html += fmt::format("<li>And {} more.</li>", items.size() - most_listed);
  }
  return html + "</ul>";
}

std::string faults_html(const Verdict& verdict, double start) {
  return list_html("faults", verdict.faults, [&](const Fault& fault, std::size_t number) {
    return fmt::format(
        "<button type=\"button\" class=\"fault\" data-fault=\"{}\" title=\"Go to this moment\">"
        "<span class=\"when\">{:.2f} s</span> <span class=\"kind\">{}</span> "
        "<span class=\"what\">{}</span></button>",
        number, fault.t - start, escaped(fault.kind), escaped(fault.message));
  });
}

std::string remarks_html(std::string_view label, const std::vector<std::string>& remarks) {
  return list_html("remarks", remarks, [&](const std::string& remark, std::size_t) {
    return fmt::format("<strong>{}</strong> {}", label, escaped(remark));
  });
}

/// Nothing if no robot replanned.
void add_mean_replan(std::span<const History> histories, std::vector<Fact>& facts) {
  double sum = 0;
  double count = 0;
  for (const History& history : histories) {
    for (const Replan& replan : history.replans) sum += replan.cpu_ms;
    count += static_cast<double>(history.replans.size());
  }
  if (count > 0) facts.push_back({"Mean replan", fmt::format("{:.2f} ms", sum / count)});
}

std::string facts_html(const Input& input) {
  const Verdict& verdict = input.verdict;
  std::vector<Fact> facts;
  if (verdict.mission_time_s) {
    facts.push_back({"Mission time", fmt::format("{:.1f} s", *verdict.mission_time_s)});
  }
  facts.push_back({"Mean distance", fmt::format("{:.1f} m", verdict.mean_distance_m)});
  facts.push_back({"Most cable used", fmt::format("{:.0f}%", 100 * verdict.max_cable_used)});
  if (verdict.min_gap_m) {
    const double gap = *verdict.min_gap_m;
    facts.push_back({"Least robot gap", fmt::format("{:.{}f} m", gap, gap < 0.1 ? 3 : 2)});
  }
  add_mean_replan(input.histories, facts);
  facts.insert(facts.end(), input.facts.begin(), input.facts.end());

  std::string html = "<dl class=\"facts\">";
  for (const auto& [label, value] : facts) {
    html += fmt::format("<div><dt>{}</dt><dd>{}</dd></div>", escaped(label), escaped(value));
  }
  return html + "</dl>";
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string html;
  for (const char c : text) {
    if (std::string_view("<>&\"'").find(c) == std::string_view::npos) {
      html += c;
    } else {
      html += fmt::format("&#{};", static_cast<int>(c));
    }
  }
  return html;
}

std::string_view headline(const Input& input) {
  if (input.verdict.ok) return "Clean flight";
  return safety_faults(input.verdict) == 0 ? "Mission not completed" : "Flight failed";
}

std::string summary_html(const Input& input, double start) {
  const Verdict& verdict = input.verdict;
  return fmt::format(
      "<div class=\"verdict {}\"><div class=\"words\"><h1>{}</h1><p>{}</p></div>{}</div>{}{}{}",
      verdict.ok ? "clean" : "failed", headline(input), sentence(input), facts_html(input),
      faults_html(verdict, start), remarks_html("Note", verdict.notes),
      remarks_html("Not checked", verdict.not_checked));
}

}  // namespace tetherplan::report
