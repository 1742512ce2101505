#include "cable/paper/word.hpp"

#include <gtest/gtest.h>

#include <map>
#include <random>

#include "word/spelling.hpp"

namespace tetherplan {
namespace {

bool never(Letter, Letter) { return false; }
bool always(Letter, Letter) { return true; }

template <typename Meet>
std::string reduced(const std::string& text, Meet meet) {
  Word word = parse(text);
  reduce(word, meet);
  return spell(word);
}

/// Algorithm 3 as the paper prints it.
template <typename Meet>
bool remove_first_pair(Word& word, Meet meet) {
  for (auto first = word.begin(); first != word.end(); ++first) {
    for (auto second = first + 1; second != word.end(); ++second) {
      if (*first == *second) {
        word.erase(second);
        word.erase(first);
        return true;
      }
      if (!meet(*first, *second)) break;
    }
  }
  return false;
}

TEST(Word, ReducesThePapersHSignature) {
  EXPECT_EQ(reduced("o2,0 o3,0 o4,0 o4,0 o3,0 o3,0 o5,0", never), "o2,0 o3,0 o5,0");
}

TEST(Word, DropsALoopRoundAnIntersection) {
  EXPECT_EQ(reduced("o1,1 r2,1 o1,1 r2,1", always), "");
  EXPECT_EQ(reduced("r9,1 o1,0 o2,0 o3,0 r9,1", always), "o1,0 o2,0 o3,0");
}

TEST(Word, KeepsThePapersEntanglements) {
  for (const std::string text : {"r1,0 r1,1", "r1,1 r2,0 r1,1", "r1,1 o1,1 r1,1"}) {
    EXPECT_EQ(reduced(text, never), text);
    EXPECT_TRUE(entangling({}, parse(text)).has(1)) << text;
    EXPECT_FALSE(entangling({}, parse(text)).has(2)) << text;
  }
}

TEST(Word, BlocksBothWaysOutOfThePapersDeadlock) {
  const Word stuck = parse("r2,0 r1,0");
  EXPECT_FALSE(entangling({}, stuck).any());
  EXPECT_TRUE(entangling(stuck, parse("r2,0 r1,0 r1,1")).has(1));
  EXPECT_TRUE(entangling(stuck, parse("r2,0 r1,0 r2,1")).has(2));
}

TEST(Word, LetsARobotEscapeFromAnUnsafeStart) {
  const Word unsafe = parse("r1,0 r1,1 r1,0");
  EXPECT_FALSE(entangling(unsafe, parse("r1,0 r1,1 r1,0 o1,0")).any());
  EXPECT_FALSE(entangling(unsafe, parse("r1,0 r1,1")).any());
  EXPECT_TRUE(entangling(unsafe, parse("r1,0 r1,1 r1,0 r1,1")).has(1));
}

TEST(Word, ReducesAsThePapersAlgorithmDoes) {
  for (unsigned seed = 0; seed < 2000; ++seed) {
    std::mt19937 random(seed);
    const auto pairs = random();
    const auto meet = [&](Letter a, Letter b) {
      const int pair = 5 * std::min(a.owner, b.owner) + std::max(a.owner, b.owner);
      return a != b && ((pairs >> pair) & 1) != 0;
    };
    Word word(random() % 20);
    for (Letter& letter : word) letter = {static_cast<int>(random() % 5), Letter::Kind::cable};
    Word expected = word;
    while (remove_first_pair(expected, meet)) {
    }
    reduce(word, meet);
    // The two may keep different ones of three equal letters.
    sort_commuting(word, meet);
    sort_commuting(expected, meet);
    ASSERT_EQ(spell(word), spell(expected)) << "seed " << seed;
  }
}

TEST(WordTable, NumbersEqualWordsAlike) {
  WordTable table;
  std::mt19937 random(1);
  for (int round = 0; round < 2; ++round) {
    table.clear();
    std::map<std::string, int> ids;
    for (int k = 0; k < 20000; ++k) {
      Word word(random() % 6);
      for (Letter& letter : word) {
        letter = {static_cast<int>(random() % 3), static_cast<Letter::Kind>(random() % 5)};
      }
      const int id = table.intern(word);
      ASSERT_EQ(id, ids.emplace(spell(word), ids.size()).first->second);
      ASSERT_EQ(spell(table[id]), spell(word));
    }
  }
}

}  // namespace
}  // namespace tetherplan
