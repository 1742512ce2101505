#include <algorithm>
#include <cmath>
#include <map>

#include "geometry/vec.hpp"
#include "report/sections.hpp"

namespace tetherplan::report {
namespace {

/// The slowest replan of each slice of time, at the slice's number.
std::map<std::int64_t, double> slowest(const History& history, double start, double slice) {
  std::map<std::int64_t, double> result;
  for (const Replan& replan : history.replans) {
    double& worst = result[std::llround((replan.t - start) / slice)];
    worst = std::max(worst, replan.cpu_ms);
  }
  return result;
}

}  // namespace

/// A record for each change: the robot, the time, and the number of the status. The first use of
/// a number is followed by what it stands for. Thinning drops the statuses that end soon after
/// the last one kept began.
std::string pack_statuses(const Input& input, const Grid& grid) {
  return pack_within(budget::statuses, grid, [&](Packer& out, std::size_t stride) {
    const double spacing = 0.02 * static_cast<double>(stride - 1);
    std::map<std::pair<Activity, std::string_view>, std::size_t> numbers;
    for (std::size_t i = 0; i < input.histories.size(); ++i) {
      const auto& changes = input.histories[i].statuses;
      double last_kept = -infinity;
      for (std::size_t k = 0; k < changes.size(); ++k) {
        const auto& [t, status] = changes[k];
        if (k + 1 < changes.size() && changes[k + 1].t < last_kept + spacing) continue;
        last_kept = t;
        const auto [entry, fresh] =
            numbers.try_emplace({status.activity, status.message}, numbers.size());
        out.count(i);
        out.time(t);
        out.count(entry->second);
        if (!fresh) continue;
        out.text(to_string(status.activity));
        out.text(status.message);
        out.count(status.impossible ? 1 : 0);
        pack_robots(out, input.scenario, status.robots);
      }
    }
  });
}

std::string pack_plans(std::span<const History> histories, const Grid& grid) {
  Grid coarse = grid;
  coarse.step *= 10;
  return pack_within(budget::plans, coarse, [&](Packer& out, std::size_t stride) {
    out.real(coarse.step);
    for (std::size_t i = 0; i < histories.size(); ++i) {
      const auto& plans = histories[i].plans;
      for (std::size_t k = 0; k < plans.size(); k += stride) {
        out.count(i);
        out.time(plans[k].t);
        out.path(plans[k].points);
      }
    }
  });
}

/// The length of a slice, then for each robot its slices' numbers and slowest replans.
std::string pack_replans(std::span<const History> histories, const Grid& grid) {
  double end = grid.start;
  for (const History& history : histories) {
    if (!history.replans.empty()) end = std::max(end, history.replans.back().t);
  }
  return pack_within(budget::replans, grid, [&](Packer& out, std::size_t stride) {
    const double slice = std::max(0.1, (end - grid.start) / 500) * static_cast<double>(stride);
    out.real(slice);
    for (const History& history : histories) {
      std::vector<double> slices;
      std::vector<double> times;
      for (const auto& [number, cpu_ms] : slowest(history, grid.start, slice)) {
        slices.push_back(static_cast<double>(number));
        times.push_back(cpu_ms);
      }
      out.count(slices.size());
      out.series(slices, 1);
      out.series(times, 1e-3);
    }
  });
}

}  // namespace tetherplan::report
