#pragma once

#include <sstream>
#include <string>

#include "cable/paper/word.hpp"

namespace tetherplan {

/// In the paper's notation, such as "o1,0 r2,1". The ray behind base 2 is "r2,2".
inline std::string spell(std::span<const Letter> word) {
  std::ostringstream text;
  for (const Letter& letter : word) {
    if (&letter != word.data()) text << ' ';
    text << (letter.of_robot() ? 'r' : 'o') << letter.owner << ','
         << static_cast<int>(letter.kind) - (letter.of_robot() ? 2 : 0);
  }
  return text.str();
}

inline Word parse(const std::string& spelt) {
  std::istringstream text(spelt);
  Word word;
  char type = 0;
  char comma = 0;
  int owner = 0;
  int index = 0;
  while (text >> type >> owner >> comma >> index) {
    word.push_back({owner, static_cast<Letter::Kind>(index + (type == 'r' ? 2 : 0))});
  }
  return word;
}

}  // namespace tetherplan
