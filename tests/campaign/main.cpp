// Flies generated missions to hunt for hooks and deadlocks. See docs/cli.md.

#include <fmt/format.h>
#include <getopt.h>

#include <array>
#include <atomic>
#include <charconv>
#include <map>
#include <mutex>
#include <thread>

#include "campaign/aircraft.hpp"
#include "campaign/generator.hpp"
#include "campaign/shrink.hpp"
#include "campaign/taut.hpp"
#include "campaign/trial.hpp"

namespace tetherplan::campaign {
namespace {

constexpr std::string_view usage = R"(Flies generated missions that are solvable by construction.
Usage: tetherplan_campaign [OPTIONS]

  --first N      The first seed [1]. A seed makes the mission, and is its --seed too
  --count N      How many seeds to fly [100]
  --threads N    [1]
  --rule R       layered or paper [layered]
  --vehicle      Flies vehicles that lag, stop and crash, with bad odometry, clocks and disks
  --aircraft     Flies aircraft with hanging cables, under physics
  --taut         Flies taut cables among buildings. It can go with --vehicle
  --patience S   Fails a mission that reaches no more goals for this many seconds [120; 300 with
                 --vehicle or --aircraft, where a leg may be flown at a creep]
  --out DIR      Writes each failure as DIR/seed-N.yaml
  --shrink       With --out, also cuts each failure down, as DIR/seed-N-small.yaml
  --write-only   With --out, writes every seed's mission and flies none

Exit status: 0 all clean; 1 a failure; 2 bad usage.
)";

struct Options {
  std::uint64_t first = 1;
  std::uint64_t count = 100;
  std::uint64_t threads = 1;
  Rule rule = Rule::layered;
  std::filesystem::path out;
  std::optional<std::uint64_t> patience;
  bool vehicle = false;
  bool aircraft = false;
  bool taut = false;
  bool shrink = false;
  bool write_only = false;
  bool help = false;

  Scenario mission(std::uint64_t seed) const {
    if (taut) return generate_taut(seed, vehicle);
    if (aircraft) return generate_aircraft(seed);
    return vehicle ? generate_for_vehicles(seed) : generate(seed).scenario;
  }

  Trial fly(const Scenario& scenario, std::uint64_t seed) const {
    const auto seconds = static_cast<double>(patience.value_or(vehicle || aircraft ? 300 : 120));
    if (aircraft) return try_with_physics(scenario, seed, seconds);
    if (vehicle) return try_on_vehicles(scenario, seed, seconds);
    return try_mission(scenario, seed, rule, seconds);
  }
};

std::uint64_t number(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size()) {
    throw Error(fmt::format("'{}' is not a whole number", text));
  }
  return value;
}

Rule rule_named(std::string_view name) {
  if (name != "layered" && name != "paper") throw Error("--rule is layered or paper");
  return name == "paper" ? Rule::paper : Rule::layered;
}

Options parse(int argc, char** argv) {
  constexpr std::array<option, 13> flags{{{"first", required_argument, nullptr, 'f'},
                                          {"count", required_argument, nullptr, 'c'},
                                          {"threads", required_argument, nullptr, 't'},
                                          {"rule", required_argument, nullptr, 'r'},
                                          {"patience", required_argument, nullptr, 'p'},
                                          {"out", required_argument, nullptr, 'o'},
                                          {"vehicle", no_argument, nullptr, 'v'},
                                          {"aircraft", no_argument, nullptr, 'a'},
                                          {"taut", no_argument, nullptr, 'u'},
                                          {"shrink", no_argument, nullptr, 's'},
                                          {"write-only", no_argument, nullptr, 'w'},
                                          {"help", no_argument, nullptr, 'h'},
                                          {}}};
  Options options;
  for (int flag = 0; (flag = getopt_long(argc, argv, "h", flags.data(), nullptr)) != -1;) {
    if (flag == 'f') options.first = number(optarg);
    if (flag == 'c') options.count = number(optarg);
    if (flag == 't') options.threads = number(optarg);
    if (flag == 'r') options.rule = rule_named(optarg);
    if (flag == 'p') options.patience = number(optarg);
    if (flag == 'o') options.out = optarg;
    if (flag == 'v') options.vehicle = true;
    if (flag == 'a') options.aircraft = true;
    if (flag == 'u') options.taut = true;
    if (flag == 's') options.shrink = true;
    if (flag == 'w') options.write_only = true;
    if (flag == 'h') options.help = true;
    if (flag == '?') throw Error("see --help");
  }
  if (optind < argc) throw Error(fmt::format("unexpected argument '{}'", argv[optind]));
  if (options.threads < 1 || options.threads > 1024) throw Error("--threads is from 1 to 1024");
  if (options.aircraft && (options.vehicle || options.taut)) {
    throw Error("--aircraft goes with neither --vehicle nor --taut");
  }
  if ((options.vehicle || options.aircraft || options.taut) && options.rule == Rule::paper) {
    throw Error("--vehicle, --aircraft and --taut need --rule layered");
  }
  if ((options.shrink || options.write_only) && options.out.empty()) {
    throw Error("--shrink and --write-only need --out");
  }
  return options;
}

std::filesystem::path file_for(const Options& options, std::uint64_t seed, const char* tag = "") {
  return options.out / fmt::format("seed-{}{}.yaml", seed, tag);
}

/// Writes the smallest mission that fails in the same way, and says what is left of it.
std::string write_shrunk(const Scenario& scenario, const Trial& failure, std::uint64_t seed,
                         const Options& options) {
  // An unfinished mission shows a fault only while it is known to be solvable.
  const Scenario small = shrink(scenario, failure.unfinished(), [&](const Scenario& candidate) {
    return options.fly(candidate, seed).kind == failure.kind;
  });
  const auto file = file_for(options, seed, "-small");
  save_scenario(small, file);
  return fmt::format("  {}: {} robots, {} obstacles, {} events: {}\n", file.string(),
                     small.robots.size(), small.obstacles.size(), small.events.size(),
                     options.fly(small, seed).detail);
}

class Campaign {
 public:
  explicit Campaign(const Options& options) : options_(options) {}

  /// Flies seeds until none are left. Any number of threads may call it.
  void work() {
    for (std::uint64_t k = next_++; k < options_.count; k = next_++) {
      const std::uint64_t seed = options_.first + k;
      const Scenario scenario = options_.mission(seed);
      const Trial trial = options_.fly(scenario, seed);
      const std::string text = trial.failed() ? report(scenario, trial, seed) : "";
      const std::scoped_lock lock(mutex_);
      fmt::print("{}", text);
      std::fflush(stdout);
      if (!trial.kind.empty()) ++failures_[trial.kind];
      failed_ = failed_ || trial.failed();
      clean_ += trial.kind.empty() ? 1 : 0;
      flown_s_ += trial.flown_s;
      cpu_s_ += trial.cpu_s;
      ceiling_used_ = std::max(ceiling_used_, trial.ceiling_used);
    }
  }

  bool print_total() const {
    fmt::print("{}/{} missions clean", clean_, options_.count);
    for (const auto& [kind, count] : failures_) fmt::print("; {} {}", count, kind);
    if (options_.aircraft) fmt::print("; cables used up to {:.2f} of their reach", ceiling_used_);
    fmt::print(" ({:.0f} s flown in {:.1f} s of CPU)\n", flown_s_, cpu_s_);
    return !failed_;
  }

 private:
  std::string report(const Scenario& scenario, const Trial& failure, std::uint64_t seed) const {
    std::string text = fmt::format("seed {}: {} with {} robots: {}\n", seed, failure.kind,
                                   scenario.robots.size(), failure.detail);
    try {
      if (!options_.out.empty()) save_scenario(scenario, file_for(options_, seed));
      if (options_.shrink) text += write_shrunk(scenario, failure, seed, options_);
    } catch (const Error& error) {
      text += fmt::format("  not written: {}\n", error.what());
    }
    return text;
  }

  const Options& options_;
  std::atomic<std::uint64_t> next_ = 0;
  std::mutex mutex_;
  std::map<std::string, int> failures_;
  bool failed_ = false;
  std::uint64_t clean_ = 0;
  double flown_s_ = 0;
  double cpu_s_ = 0;
  double ceiling_used_ = 0;
};

int run(const Options& options) {
  if (options.help) {
    fmt::print("{}", usage);
    return 0;
  }
  if (!options.out.empty()) std::filesystem::create_directories(options.out);
  if (options.write_only) {
    for (std::uint64_t seed = options.first; seed - options.first < options.count; ++seed) {
      save_scenario(options.mission(seed), file_for(options, seed));
    }
    return 0;
  }
  Campaign campaign(options);
  std::vector<std::thread> threads(options.threads);
  for (std::thread& thread : threads) thread = std::thread(&Campaign::work, &campaign);
  for (std::thread& thread : threads) thread.join();
  return campaign.print_total() ? 0 : 1;
}

}  // namespace
}  // namespace tetherplan::campaign

int main(int argc, char** argv) {
  try {
    return tetherplan::campaign::run(tetherplan::campaign::parse(argc, argv));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "tetherplan_campaign: %s\n", error.what());
    return 2;
  }
}
