#pragma once

#include <gtest/gtest.h>

#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <tetherplan/tetherplan.hpp>
#include <vector>

// Leaving out the fields that have defaults is how the API is meant to be used.
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"

// Outside the library's namespace, so that the names that it gains cannot clash with these.
namespace release {

namespace fs = std::filesystem;
namespace tp = tetherplan;

using Names = std::vector<std::string>;

inline fs::path stored(const std::string& name) { return fs::path(RELEASE_DIR) / "1.0" / name; }

inline std::string contents(const fs::path& file) {
  std::ifstream in(file, std::ios::binary);
  EXPECT_TRUE(in.is_open()) << file;
  return {std::istreambuf_iterator<char>(in), {}};
}

inline double apart(const tp::Vec3& a, const tp::Vec3& b) {
  return std::hypot(a.x - b.x, a.y - b.y, a.z - b.z);
}

/// A folder that lasts as long as the object.
class Scratch {
 public:
  Scratch() {
    std::string pattern = (fs::temp_directory_path() / "tetherplan-release-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make " + pattern);
    folder_ = pattern;
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
  }

  fs::path operator/(const std::string& name) const { return folder_ / name; }

 private:
  fs::path folder_;
};

}  // namespace release
