#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tetherplan {

/// One thing that is wrong with some input.
struct Problem {
  std::string key;  ///< Such as "robots[1].goals[0]". Empty for the input as a whole.
  std::string reason;
  int line = 0;  ///< From 1, or 0 if it is not known.
};

using Problems = std::vector<Problem>;

/// "list[index]"
std::string item_key(std::string_view list, std::size_t index);

/// "a.b" for "a.b.c" or "a.b[0]", and nothing for "a".
std::string_view parent_key(std::string_view key);

/// "file:line: key: reason", without the parts that are missing.
std::string describe(std::string_view file, const Problem& problem);

/// One problem a line, in the file's order, without repeats, and cut short if there are very many.
std::string describe(std::string_view file, Problems problems);

}  // namespace tetherplan
