#include "io/csv.hpp"

#include <algorithm>

#include "io/text.hpp"

namespace tetherplan {

bool CsvReader::next() {
  while (!rest_.empty()) {
    cells_.clear();
    unquoted_.clear();
    line_ = next_line_++;
    for (bool more = true; more;) {
      cells_.push_back(trim(take_cell()));
      more = !rest_.empty() && rest_.front() != '\n';
      rest_.remove_prefix(std::min<std::size_t>(1, rest_.size()));
    }
    const auto is_filled = [](std::string_view cell) { return !cell.empty(); };
    if (std::any_of(cells_.begin(), cells_.end(), is_filled)) return true;
  }
  return false;
}

void CsvReader::skip_blanks() {
  while (rest_.starts_with(' ') || (rest_.starts_with('\t') && delimiter_ != '\t')) {
    rest_.remove_prefix(1);
  }
}

std::string_view CsvReader::take_cell() {
  skip_blanks();
  return rest_.starts_with('"') ? take_quoted() : take_plain();
}

std::string_view CsvReader::take_plain() {
  const auto ends_cell = [&](char c) {
    return c == '\n' || c == delimiter_ || (c == '\t' && delimiter_ == ' ');
  };
  const std::string_view cell(rest_.begin(), std::find_if(rest_.begin(), rest_.end(), ends_cell));
  rest_.remove_prefix(cell.size());
  return cell;
}

std::string_view CsvReader::take_quoted() {
  std::string& cell = unquoted_.emplace_back();
  while (true) {
    const std::size_t quote = rest_.find('"', 1);
    unclosed_ = quote == std::string_view::npos;
    cell += rest_.substr(1, quote - 1);
    rest_.remove_prefix(unclosed_ ? rest_.size() : quote + 1);
    if (!rest_.starts_with('"')) break;
    cell += '"';
  }
  next_line_ += static_cast<int>(std::count(cell.begin(), cell.end(), '\n'));
  return cell += take_plain();
}

std::string csv_field(const std::string& text) {
  if (text.find_first_of(",;\" \t\r\n") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

}  // namespace tetherplan
