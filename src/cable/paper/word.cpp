#include "cable/paper/word.hpp"

#include "geometry/hash.hpp"

namespace tetherplan {
namespace {

constexpr std::size_t usual_words = 4096;
constexpr std::size_t usual_letters = 12;
constexpr std::size_t bucket_count = 4 * usual_words;

}  // namespace

int entries(std::span<const Letter> word, int robot) {
  return static_cast<int>(std::count_if(word.begin(), word.end(), [robot](Letter letter) {
    return letter.of_robot() && letter.owner == robot;
  }));
}

RobotSet entangling(std::span<const Letter> before, std::span<const Letter> after) {
  RobotSet once;
  RobotSet twice;
  for (const Letter letter : after) {
    if (letter.of_robot()) (once.has(letter.owner) ? twice : once).add(letter.owner);
  }
  RobotSet grown;
  twice.for_each([&](int robot) {
    if (entries(after, robot) > entries(before, robot)) grown.add(robot);
  });
  return grown;
}

WordTable::WordTable() : buckets_(bucket_count, -1) {
  letters_.reserve(usual_words * usual_letters);
  words_.reserve(usual_words);
}

void WordTable::clear() {
  for (const Entry& entry : words_) buckets_[entry.bucket] = -1;
  words_.clear();
  letters_.clear();
}

int WordTable::intern(std::span<const Letter> word) {
  std::uint64_t hash = 0;
  for (const Letter letter : word) {
    hash = 0x100000001b3ULL * hash + 8ULL * letter.owner + static_cast<unsigned>(letter.kind) + 1;
  }
  const std::size_t bucket = mix(0, hash) % bucket_count;
  for (int id = buckets_[bucket]; id >= 0; id = words_[id].next) {
    const std::span<const Letter> known = (*this)[id];
    if (std::equal(known.begin(), known.end(), word.begin(), word.end())) return id;
  }
  words_.push_back({letters_.size(), word.size(), bucket, buckets_[bucket]});
  letters_.insert(letters_.end(), word.begin(), word.end());
  return buckets_[bucket] = static_cast<int>(words_.size()) - 1;
}

}  // namespace tetherplan
