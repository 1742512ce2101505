#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace tetherplan {

/// What `decode_text` puts for bytes that are not Unicode. They matter only where the text is
/// used, so a comment in a legacy code page does no harm.
inline constexpr std::string_view undecodable = "\xEF\xBF\xBD";

/// Valid UTF-8 with "\n" line ends and no byte-order mark, from UTF-8, UTF-16 or UTF-32.
/// @throws Error, naming `file`, if the bytes are not text.
std::string decode_text(std::string bytes, std::string_view file);

/// Whether the text is UTF-8 with no control character or line break.
bool is_printable(std::string_view text);

/// The text with whatever could disturb a terminal written as \xNN.
std::string printable(std::string_view text);

/// A user's text for a message: printable, shortened and in quotes.
std::string excerpt(std::string_view text);

/// Without the spaces, visible or not, at both ends.
std::string_view trim(std::string_view text);

std::vector<std::string> split_lines(std::string_view text);

/// Trimmed, with ASCII letters in lower case.
std::string fold_case(std::string_view text);

/// Whether two keys or keywords differ only in case, '_', '-' and spaces.
bool same_word(std::string_view a, std::string_view b);

/// A finite decimal number with a decimal point, in any locale.
std::optional<double> parse_number(std::string_view text);

struct Suggestion {
  std::string_view word;
  bool close = false;  ///< Near enough to be a slip of the hand.
};

/// The word that is fewest edits away. @pre There are words.
Suggestion nearest_word(std::string_view text, std::span<const std::string_view> words);

}  // namespace tetherplan
