#include "io/field.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/limits.hpp"
#include "io/text.hpp"

namespace tetherplan {
namespace {

using Kind = YamlNode::Kind;

/// Beyond this many, more problems only cost time.
bool has_plenty(const Problems& problems) { return problems.size() > 10 * limits::problems_shown; }

std::string listed(std::span<const std::string_view> words) {
  std::string text;
  for (const std::string_view word : words) text.append(text.empty() ? "" : ", ").append(word);
  return text;
}

std::string summary(const YamlNode& node) {
  if (node.kind == Kind::scalar) return excerpt(node.text);
  if (node.kind == Kind::sequence) return fmt::format("a list of {}", node.children.size());
  return node.kind == Kind::mapping ? "a mapping" : "an empty value";
}

}  // namespace

bool Field::is(std::string_view word) const {
  return is(Kind::scalar) && same_word(trim(node_->text), word);
}

void Field::complain(std::string reason) const {
  if (!quiet_ && !has_plenty(*problems_)) problems_->push_back({key_, std::move(reason), line_});
}

void Field::expected(std::string_view wanted) const {
  if (has_plenty(*problems_)) return;
  complain(*this ? fmt::format("expected {}, not {}", wanted, summary(*node_))
                 : fmt::format("missing; expected {}", wanted));
}

double Field::number() const {
  if (!is(Kind::scalar)) {
    expected("a number");
    return unreadable;
  }
  if (const auto value = parse_number(node_->text)) return *value;
  const bool comma = node_->text.find(',') != std::string::npos;
  expected(comma ? "a number with a decimal point and no comma" : "a finite number with no unit");
  return unreadable;
}

bool Field::boolean() const {
  if (is("true") || is("yes") || is("on")) return true;
  if (is("false") || is("no") || is("off")) return false;
  const auto value = is(Kind::scalar) ? parse_number(node_->text) : std::nullopt;
  if (value != 0.0 && value != 1.0) expected("true or false");
  return value == 1.0;
}

std::string Field::text() const {
  if (!is(Kind::scalar) || trim(node_->text).empty()) {
    expected("text");
    return {};
  }
  if (node_->text.find(undecodable) != std::string::npos) {
    complain(excerpt(node_->text) + " is in an unknown encoding; save the file as UTF-8");
  }
  return std::string(trim(node_->text));
}

std::optional<std::size_t> Field::choice(std::initializer_list<std::string_view> words) const {
  const auto* found = std::find_if(words.begin(), words.end(), [&](auto word) { return is(word); });
  if (found != words.end()) return found - words.begin();
  expected("one of " + listed(words));
  return {};
}

Vec3 Field::point() const {
  if (!is(Kind::sequence) || node_->children.size() < 2 || node_->children.size() > 3) {
    expected("[x, y] or [x, y, z]");
    return {unreadable, unreadable, unreadable};
  }
  const auto axis = [&](std::size_t k) {
    const YamlNode* value = node_->children[k];
    if (const auto parsed = parse_number(value->text)) return *parsed;
    return Field(value, key_, value->line, *problems_).number();
  };
  return {axis(0), axis(1), node_->children.size() == 3 ? axis(2) : 0.0};
}

std::vector<Field> Field::items() const {
  std::vector<Field> list;
  if (is(Kind::sequence)) {
    list.reserve(node_->children.size());
    for (const YamlNode* item : node_->children) {
      list.push_back({item, item_key(key_, list.size()), item->line, *problems_});
    }
  } else if (*this && !is(Kind::null)) {
    expected("a list");
  }
  return list;
}

Fields Field::fields(std::vector<std::string_view> known) const {
  return {*this, std::move(known)};
}

Field Field::peek(std::string_view name) const {
  const auto [value, line] = *this ? find_entry(*node_, name) : YamlEntry{};
  return child(value, name, value != nullptr ? line : line_);
}

Field Field::child(const YamlNode* node, std::string_view name, int line) const {
  Field field(node, key_.empty() ? std::string() : key_ + '.', line, *problems_);
  field.key_ += name;
  field.quiet_ = quiet_ || is(Kind::scalar) || is(Kind::sequence);
  return field;
}

Fields::Fields(Field parent, std::vector<std::string_view> known)
    : parent_(std::move(parent)), known_(std::move(known)), entries_(known_.size()) {
  if (!parent_ || parent_.is(Kind::null)) return;
  if (!parent_.is(Kind::mapping)) {
    parent_.expected("a mapping with the keys " + listed(known_));
    return;
  }
  const auto& children = parent_.node_->children;
  std::vector<std::size_t> unknown;
  for (std::size_t k = 0; k < children.size(); k += 2) {
    const YamlNode& name = *children[k];
    const std::size_t index = index_of(name.text);
    if (index == known_.size()) {
      unknown.push_back(k);
    } else if (entries_[index].value == nullptr) {
      entries_[index] = {children[k + 1], name.line};
    } else if (!has_plenty(*parent_.problems_)) {
      parent_.child(nullptr, known_[index], name.line)
          .complain(fmt::format("repeated key; it is also on line {}", entries_[index].line));
    }
  }
  for (const std::size_t k : unknown) take_unknown(*children[k], *children[k + 1]);
}

void Fields::take_unknown(const YamlNode& name, const YamlNode& value) {
  if (has_plenty(*parent_.problems_)) return;
  const std::string shown = excerpt(name.text);
  const Field field = parent_.child(nullptr, shown.substr(1, shown.size() - 2), name.line);
  if (parse_number(name.text) && value.kind == Kind::null) {
    return field.complain("unknown key; if these are decimals, write a point for the comma");
  }
  if (name.text.find(':') != std::string::npos) {
    return field.complain("unknown key; put a space after the colon");
  }
  const Suggestion nearest = nearest_word(name.text, known_);
  if (!nearest.close) {
    return field.complain(fmt::format("unknown key; the nearest is '{}' (the keys here are {})",
                                      nearest.word, listed(known_)));
  }
  field.complain(fmt::format("unknown key; did you mean '{}'?", nearest.word));
  // Reading on as if it were spelt right saves calling the right key missing as well.
  YamlEntry& entry = entries_[index_of(nearest.word)];
  if (entry.value == nullptr) entry = {&value, name.line};
}

std::size_t Fields::index_of(std::string_view name) const {
  const auto matches = [&](std::string_view key) { return same_word(trim(name), key); };
  return std::find_if(known_.begin(), known_.end(), matches) - known_.begin();
}

Field Fields::operator[](std::string_view name) const {
  const YamlEntry& entry = entries_.at(index_of(name));
  return parent_.child(entry.value, name, entry.value != nullptr ? entry.line : parent_.line_);
}

}  // namespace tetherplan
