#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "world/team.hpp"

namespace tetherplan {

/// The name of a virtual segment. A word gets it for each crossing, in either direction.
struct Letter {
  enum class Kind : std::uint8_t {
    obstacle_0,  ///< The paper's o_j0: a ray from obstacle j.
    obstacle_1,  ///< o_j1: the opposite ray.
    extension,   ///< r_j0: from robot j onwards, in line with the last stretch of its cable.
    cable,       ///< r_j1: the tight cable of robot j.
    behind,      ///< From base j to the boundary. The paper has its bases there, and needs none.
  };

  int owner = 0;  ///< j
  Kind kind = Kind::obstacle_0;

  bool of_robot() const { return kind >= Kind::extension; }
  friend bool operator==(const Letter&, const Letter&) = default;
  friend bool operator<(Letter a, Letter b) {
    return a.kind != b.kind ? a.kind < b.kind : a.owner < b.owner;
  }
};

/// The virtual segments that a cable crosses, from base to robot (the paper's h).
using Word = std::vector<Letter>;

/// Algorithm 3: removes each pair of equal letters whose segment meets all the segments between
/// them, since that part of the path is a loop round intersections and encloses nothing.
///
/// Letters that meet commute, so removing the last of a pair never frees an earlier pair, and one
/// pass does what the paper's restarts do.
/// @param meet Whether two different letters' segments intersect.
/// @param reduced How many letters at the front are known to be reduced.
template <typename Meet>
void reduce(Word& word, Meet meet, std::size_t reduced = 0) {
  auto end = word.begin() + static_cast<std::ptrdiff_t>(reduced);
  for (auto next = end; next != word.end(); ++next) {
    const Letter letter = *next;
    auto after_twin = end;
    while (after_twin != word.begin() && after_twin[-1] != letter) --after_twin;
    if (after_twin != word.begin() &&
        std::all_of(after_twin, end, [&](Letter between) { return meet(letter, between); })) {
      end = std::copy(after_twin, end, after_twin - 1);
    } else {
      *end++ = letter;
    }
  }
  word.erase(end, word.end());
}

/// Of the words that differ from this one by swapping neighbours that meet, gives the least. While
/// the segments stand still those words mean the same, and a search need visit only one.
template <typename Meet>
void sort_commuting(Word& word, Meet meet) {
  for (auto next = word.begin(); next != word.end(); ++next) {
    auto place = next;
    for (auto k = next; k != word.begin() && meet(*next, k[-1]); --k) {
      if (*next < k[-1]) place = k - 1;
    }
    std::rotate(place, next, next + 1);
  }
}

/// How many letters belong to the robot.
int entries(std::span<const Letter> word, int robot);

/// The two-entry rule with its escape (Algorithm 5): the robots that have two or more entries in
/// `after`, and more than they had in `before`. So a word that is unsafe already may be undone.
RobotSet entangling(std::span<const Letter> before, std::span<const Letter> after);

/// Numbers words, so that a search node holds one as an integer. Equal words get equal numbers.
class WordTable {
 public:
  WordTable();

  /// Forgets every word, and keeps the storage.
  void clear();

  /// @pre The word is not a view of this table.
  int intern(std::span<const Letter> word);

  /// Valid until the next `intern`.
  std::span<const Letter> operator[](int id) const {
    return std::span(letters_).subspan(words_[id].first, words_[id].size);
  }

 private:
  struct Entry {
    std::size_t first = 0;
    std::size_t size = 0;
    std::size_t bucket = 0;
    int next = -1;  ///< In the same bucket.
  };

  std::vector<Letter> letters_;
  std::vector<Entry> words_;
  std::vector<int> buckets_;
};

}  // namespace tetherplan
