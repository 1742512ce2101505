// Measures how the time and memory of loading grow, at a usual size and at ten times that.

#include <fmt/os.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cmath>
#include <cstdlib>
#include <ctime>
#include <functional>
#include <random>

#include "tetherplan/check.hpp"
#include "tetherplan/scenario.hpp"

namespace {

constexpr const char* robots =
    "robots: [{name: r, base: [1, 1], start: [2, 2], tether_length: 9}]\n";

void write_boxes(int count) {
  auto out = fmt::output_file("input");
  out.print("workspace: {{min: [0, 0], max: [999, 999]}}\n{}obstacles:\n", robots);
  for (int k = 0; k < count; ++k) {
    out.print("  - box: {{center: [{}, {}], size: [1, 1]}}\n", 9 + k % 100 * 3, 9 + k / 100 * 3);
  }
}

/// Rows of racks with ragged faces, and one speck in 5,000 pixels.
void write_map(int pixels) {
  const int side = static_cast<int>(std::sqrt(pixels));
  std::mt19937 random(1);
  auto image = fmt::output_file("map.pgm");
  image.print("P5 {0} {0} 255\n", side);
  for (int y = side - 1; y >= 0; --y) {
    for (int x = 0; x < side; ++x) {
      const bool rack = x % 200 >= 80 && y % 100 >= 79 + static_cast<int>(random() % 2);
      image.print("{}", rack || (y > 60 && random() % 5000 == 0) ? '\0' : '\xFE');
    }
  }
  fmt::output_file("map.yaml")
      .print("image: map.pgm\nresolution: 0.05\norigin: [0, 0, 0]\nfree_thresh: 0.2\n");
  fmt::output_file("input").print("map: map.yaml\n{}", robots);
}

void write_log(int rows) {
  auto out = fmt::output_file("input");
  out.print("t,robot,x,y,z,vx,vy,vz,ax,ay,az\n");
  for (int k = 0; k < rows; ++k) {
    const int sample = k / 8;
    out.print(
        "{0:.2f},r{1},{2:.5f},{2:.5f},1.00000,{3:.5f},{3:.5f},0.00000,{2:.5f},{2:.5f},0.00000\n",
        0.05 * sample, k % 8, std::sin(k), std::cos(k));
  }
}

/// In a process of its own, so that the peak of memory is this load's.
void measure(int size, const char* what, const std::function<void()>& load) {
  std::fflush(stdout);
  if (::fork() != 0) {
    ::wait(nullptr);
    return;
  }
  double least = INFINITY;
  rusage usage{};
  for (int run = 0; run < 5; ++run) {
    const std::clock_t start = std::clock();
    load();
    least = std::min(least, 1e3 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    if (run == 0) ::getrusage(RUSAGE_SELF, &usage);
  }
  fmt::print("| {} {} | {:.0f} ms | {} MiB |\n", size, what, least, usage.ru_maxrss / 1024);
  std::exit(0);
}

}  // namespace

int main() try {
  std::string folder = std::filesystem::temp_directory_path() / "load-growth-XXXXXX";
  if (::mkdtemp(folder.data()) == nullptr) throw tetherplan::Error("no temporary folder");
  std::filesystem::current_path(folder);
  const auto load_scenario = [] { tetherplan::load_scenario("input"); };
  for (const int count : {500, 5000}) {
    write_boxes(count);
    measure(count, "boxes", load_scenario);
  }
  for (const int pixels : {2'000'000, 20'000'000}) {
    write_map(pixels);
    measure(pixels, "pixels", load_scenario);
  }
  for (const int rows : {50'000, 500'000}) {
    write_log(rows);
    measure(rows, "rows", [] { tetherplan::load_log("input"); });
  }
  std::filesystem::remove_all(folder);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
