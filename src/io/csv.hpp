#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace tetherplan {

/// Splits text into rows of trimmed cells, with the quoting of RFC 4180.
class CsvReader {
 public:
  /// @param text With "\n" line ends. It must outlive the reader.
  /// @param delimiter A space stands for any run of spaces and tabs.
  /// @param first_line The number of the text's first line in its file.
  CsvReader(std::string_view text, char delimiter, int first_line)
      : rest_(text), delimiter_(delimiter), next_line_(first_line) {}

  /// Moves to the next row that has something in it. @return False at the end.
  bool next();

  /// They are valid until `next`.
  const std::vector<std::string_view>& cells() const { return cells_; }
  /// On which the row begins.
  int line() const { return line_; }
  /// Whether the row opens a quote that the text never closes.
  bool unclosed() const { return unclosed_; }

 private:
  std::string_view take_cell();
  std::string_view take_quoted();
  std::string_view take_plain();
  void skip_blanks();

  std::string_view rest_;
  char delimiter_;
  int next_line_;
  int line_ = 0;
  bool unclosed_ = false;
  std::vector<std::string_view> cells_;
  std::deque<std::string> unquoted_;
};

/// Quoted as RFC 4180 asks, and also where a reader might split or trim the text.
std::string csv_field(const std::string& text);

}  // namespace tetherplan
