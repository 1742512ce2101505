#include "io/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <vector>

#include "tetherplan/types.hpp"

namespace tetherplan {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement = 0xFFFD;
constexpr char32_t byte_order_mark = 0xFEFF;

bool is_scalar(char32_t code) { return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF); }

/// Removes one character from the front. A bad sequence loses one byte and gives nothing.
std::optional<char32_t> take_utf8(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return {};
  const std::size_t tail = 1U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (text.size() < tail) return {};
  char32_t code = lead & (0x3FU >> tail);
  for (const char c : text.substr(0, tail)) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xC0U) != 0x80) return {};
    code = code << 6U | (byte & 0x3FU);
  }
  constexpr std::array<char32_t, 4> least{0, 0x80, 0x800, 0x10000};
  if (code < least[tail] || !is_scalar(code)) return {};
  text.remove_prefix(tail);
  return code;
}

void append_utf8(std::string& text, char32_t code) {
  constexpr std::array<char32_t, 4> lead{0, 0xC0, 0xE0, 0xF0};
  unsigned tail = (code >= 0x80 ? 1 : 0) + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
  text += static_cast<char>(lead[tail] | code >> (6 * tail));
  while (tail-- > 0) text += static_cast<char>(0x80U | (code >> (6 * tail) & 0x3FU));
}

struct Encoding {
  std::size_t width = 1;  ///< Bytes in a code unit.
  bool big_endian = false;
};

/// From the byte-order mark, or else from the zero bytes of a first character in ASCII.
Encoding detect_encoding(std::string_view bytes) {
  if (bytes.size() < 4)
    return {bytes == "\xFF\xFE" || bytes == "\xFE\xFF" ? 2U : 1U, bytes < "\xFF"};
  if (bytes.starts_with("\0\0"sv)) return {4, true};
  if (bytes.substr(2, 2) == "\0\0"sv) return {4, false};
  if (bytes.starts_with("\xFE\xFF") || bytes[0] == 0) return {2, true};
  if (bytes.starts_with("\xFF\xFE") || bytes[1] == 0) return {2, false};
  return {};
}

char32_t take_unit(std::string_view& bytes, Encoding encoding) {
  const std::string_view unit = bytes.substr(0, encoding.width);
  bytes.remove_prefix(unit.size());
  if (unit.size() < encoding.width) return replacement;
  char32_t code = 0;
  for (std::size_t k = 0; k < unit.size(); ++k) {
    const char byte = unit[encoding.big_endian ? k : unit.size() - 1 - k];
    code = code << 8U | static_cast<unsigned char>(byte);
  }
  return code;
}

char32_t take_character(std::string_view& bytes, Encoding encoding) {
  if (encoding.width == 1) return take_utf8(bytes).value_or(replacement);
  const char32_t code = take_unit(bytes, encoding);
  if (encoding.width == 2 && code >= 0xD800 && code < 0xDC00) {
    std::string_view rest = bytes;
    const char32_t low = take_unit(rest, encoding);
    if (low < 0xDC00 || low > 0xDFFF) return replacement;
    bytes = rest;
    return 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
  }
  return is_scalar(code) ? code : replacement;
}

bool is_control(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
         code == byte_order_mark || code == 0xFFFE || code == 0xFFFF;
}

char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

bool is_joiner(char c) { return c == '_' || c == '-' || c == ' '; }

/// Insertions, deletions, changes and swaps of neighbours.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  const std::size_t stride = b.size() + 1;
  std::vector<std::size_t> table((a.size() + 1) * stride);
  const auto cost = [&](std::size_t i, std::size_t j) -> auto& { return table[i * stride + j]; };
  for (std::size_t i = 0; i <= a.size(); ++i) {
    for (std::size_t j = 0; j <= b.size(); ++j) {
      cost(i, j) = i + j;
      if (i == 0 || j == 0) continue;
      cost(i, j) = std::min({cost(i - 1, j) + 1, cost(i, j - 1) + 1,
                             cost(i - 1, j - 1) + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        cost(i, j) = std::min(cost(i, j), cost(i - 2, j - 2) + 1);
      }
    }
  }
  return table.back();
}

}  // namespace

std::string decode_text(std::string bytes, std::string_view file) {
  const auto is_plain = [](char c) { return c != '\r' && static_cast<signed char>(c) > 0; };
  if (std::all_of(bytes.begin(), bytes.end(), is_plain)) return bytes;

  const Encoding encoding = detect_encoding(bytes);
  std::string text;
  text.reserve(bytes.size() / encoding.width);
  char32_t last = '\n';
  for (std::string_view rest = bytes; !rest.empty();) {
    const char32_t code = take_character(rest, encoding);
    if (code == 0) {
      throw Error(fmt::format("{}:{}: this is binary data, not text", printable(file),
                              1 + std::count(text.begin(), text.end(), '\n')));
    }
    // Joined files carry a mark at the start of each part.
    const bool skip = (code == byte_order_mark && last == '\n') || (code == '\n' && last == '\r');
    if (!skip) append_utf8(text, code == '\r' ? U'\n' : code);
    if (code != byte_order_mark) last = code;
  }
  return text;
}

bool is_printable(std::string_view text) {
  while (!text.empty()) {
    if (is_control(take_utf8(text).value_or(0))) return false;
  }
  return true;
}

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t code = take_utf8(text).value_or(0);
    for (const char c : before.substr(0, before.size() - text.size())) {
      if (is_control(code)) {
        shown += fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
      } else {
        shown += c;
      }
    }
  }
  return shown;
}

std::string excerpt(std::string_view text) {
  constexpr int most_characters = 60;
  std::string_view rest = text;
  for (int k = 0; k < most_characters && !rest.empty(); ++k) take_utf8(rest);
  text.remove_suffix(rest.size());
  return fmt::format("'{}{}'", printable(text), rest.empty() ? "" : "...");
}

std::string_view trim(std::string_view text) {
  const auto is_visible = [](char c) { return static_cast<signed char>(c) > ' '; };
  constexpr std::array spaces{" "sv,        "\t"sv,           "\n"sv,
                              "\xC2\xA0"sv, "\xE2\x80\x8B"sv, "\xE3\x80\x80"sv};
  while (!text.empty() && !(is_visible(text.front()) && is_visible(text.back()))) {
    const std::size_t before = text.size();
    for (const std::string_view space : spaces) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
    if (text.size() == before) break;
  }
  return text;
}

std::vector<std::string> split_lines(std::string_view text) {
  std::vector<std::string> lines;
  for (std::size_t start = 0; start < text.size(); start += lines.back().size() + 1) {
    lines.emplace_back(text.substr(start, text.find('\n', start) - start));
  }
  return lines;
}

std::string fold_case(std::string_view text) {
  std::string folded(trim(text));
  std::transform(folded.begin(), folded.end(), folded.begin(), lower);
  return folded;
}

bool same_word(std::string_view a, std::string_view b) {
  while (true) {
    while (!a.empty() && is_joiner(a.front())) a.remove_prefix(1);
    while (!b.empty() && is_joiner(b.front())) b.remove_prefix(1);
    if (a.empty() || b.empty()) return a.empty() && b.empty();
    if (lower(a.front()) != lower(b.front())) return false;
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
}

std::optional<double> parse_number(std::string_view text) {
  constexpr std::string_view minus_sign = "\xE2\x88\x92";
  text = trim(text);
  double sign = 1;
  if (text.starts_with('+')) {
    text.remove_prefix(1);
  } else if (text.starts_with('-') || text.starts_with(minus_sign)) {
    text.remove_prefix(text.front() == '-' ? 1 : minus_sign.size());
    sign = -1;
  }
  if (text.empty() || text.front() == '-') return {};
  double value = 0;
  const char* const last = text.data() + text.size();
  const auto [end, error] = std::from_chars(text.data(), last, value);
  if (error != std::errc{} || end != last || !std::isfinite(value)) return {};
  return sign * value;
}

Suggestion nearest_word(std::string_view text, std::span<const std::string_view> words) {
  constexpr std::size_t compared = 32;
  const std::string typed = fold_case(text.substr(0, compared));
  Suggestion best;
  std::size_t least = std::numeric_limits<std::size_t>::max();
  for (const std::string_view word : words) {
    const std::string known = fold_case(word.substr(0, compared));
    std::size_t edits = edit_distance(typed, known);
    // A key that was cut short or added to, such as "tether" or "radius_m".
    const bool part =
        std::min(typed.size(), known.size()) >= 3 &&
        (known.find(typed) != std::string::npos || typed.find(known) != std::string::npos);
    if (part) edits = std::min<std::size_t>(edits, 2);
    if (edits >= least) continue;
    least = edits;
    best = {word, part || edits <= (known.size() + 2) / 3};
  }
  return best;
}

}  // namespace tetherplan
