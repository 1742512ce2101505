#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace tetherplan {

inline constexpr int max_robots = 128;

/// A set of robots, by their places in the scenario.
class RobotSet {
 public:
  static RobotSet of(int robot) {
    RobotSet set;
    set.add(robot);
    return set;
  }

  void add(int robot) { words_[robot >> 6] |= std::uint64_t{1} << (robot & 63); }
  void remove(int robot) { words_[robot >> 6] &= ~(std::uint64_t{1} << (robot & 63)); }
  bool has(int robot) const { return ((words_[robot >> 6] >> (robot & 63)) & 1) != 0; }
  bool any() const { return (words_[0] | words_[1]) != 0; }
  int count() const { return std::popcount(words_[0]) + std::popcount(words_[1]); }
  std::uint64_t digest() const { return words_[0] ^ std::rotl(words_[1], 29); }

  template <typename Visit>
  void for_each(Visit visit) const {
    for (int k = 0; k < 2; ++k) {
      for (std::uint64_t left = words_[k]; left != 0; left &= left - 1) {
        visit(64 * k + std::countr_zero(left));
      }
    }
  }

  /// Those that pass the test.
  template <typename Test>
  RobotSet where(Test test) const {
    RobotSet passed;
    for_each([&](int robot) {
      if (test(robot)) passed.add(robot);
    });
    return passed;
  }

  RobotSet& operator|=(RobotSet other) { return *this = *this | other; }
  friend RobotSet operator|(RobotSet a, RobotSet b) {
    a.words_ = {a.words_[0] | b.words_[0], a.words_[1] | b.words_[1]};
    return a;
  }
  friend RobotSet operator&(RobotSet a, RobotSet b) { return a - (a - b); }
  friend RobotSet operator-(RobotSet a, RobotSet b) {
    a.words_ = {a.words_[0] & ~b.words_[0], a.words_[1] & ~b.words_[1]};
    return a;
  }
  friend bool operator==(const RobotSet&, const RobotSet&) = default;

 private:
  std::array<std::uint64_t, 2> words_{};
};

}  // namespace tetherplan
