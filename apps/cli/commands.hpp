#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tetherplan/simulate.hpp"

/// Each command returns its exit status, and throws `Error` for bad input.
namespace tetherplan::cli {

inline constexpr int exit_clean = 0;
inline constexpr int exit_fault = 1;
inline constexpr int exit_bad_input = 2;

struct RunArguments {
  std::string scenario;
  std::string out = "out";
  SimulateOptions simulation;
};

int run_command(const RunArguments& arguments);

struct CheckArguments {
  std::string scenario;
  std::optional<std::string> log;
  std::optional<std::string> out;
  bool json = false;
  bool physics = false;
};

int check_command(const CheckArguments& arguments);

struct BenchArguments {
  std::vector<std::string> scenarios;
  std::uint64_t seeds = 10;
  SimulateOptions simulation;
  bool json = false;
};

int bench_command(const BenchArguments& arguments);

}  // namespace tetherplan::cli
