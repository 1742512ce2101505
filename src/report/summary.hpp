#pragma once

#include <string>
#include <string_view>

#include "report/report.hpp"

namespace tetherplan::report {

/// The text as HTML that shows it, in an element or in a quoted attribute.
std::string escaped(std::string_view text);

/// The verdict in two or three words.
std::string_view headline(const Input& input);

/// The top of the page, which needs no script: the verdict in words, its faults and its figures.
/// @param start The log's first time, from which the page counts.
std::string summary_html(const Input& input, double start);

}  // namespace tetherplan::report
