#pragma once

#include <initializer_list>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/problem.hpp"
#include "io/yaml.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan {

/// What a number reads as once its problem has been noted.
inline constexpr double unreadable = std::numeric_limits<double>::quiet_NaN();

class Fields;

/// A value of a YAML file under its key. Reading it as the wrong type notes a problem and gives a
/// stand-in, so that one pass finds every problem.
class Field {
 public:
  Field(const YamlDocument& document, Problems& problems)
      : Field(&document.root(), "", document.root().line, problems) {}

  /// Whether the file has the key.
  explicit operator bool() const { return node_ != nullptr; }
  bool is(YamlNode::Kind kind) const { return node_ != nullptr && node_->kind == kind; }
  /// Whether it is that keyword, in any case.
  bool is(std::string_view word) const;

  /// Such as "robots[1].goals[0]".
  const std::string& key() const { return key_; }

  void complain(std::string reason) const;
  /// Complains that it is missing or is not `wanted`.
  void expected(std::string_view wanted) const;

  double number() const;
  double number_or(double absent) const { return *this ? number() : absent; }
  bool boolean() const;
  std::string text() const;
  /// The index of the keyword.
  std::optional<std::size_t> choice(std::initializer_list<std::string_view> words) const;
  /// [x, y] or [x, y, z].
  Vec3 point() const;
  /// The items of a list. An absent or empty value has none.
  std::vector<Field> items() const;
  /// A mapping with no keys but `known`, none repeated. An absent or empty value has none.
  Fields fields(std::vector<std::string_view> known) const;
  /// One key of a mapping, whatever the others are.
  Field peek(std::string_view name) const;

 private:
  friend class Fields;
  Field(const YamlNode* node, std::string key, int line, Problems& problems)
      : node_(node), key_(std::move(key)), line_(line), problems_(&problems) {}

  Field child(const YamlNode* node, std::string_view name, int line) const;

  const YamlNode* node_;
  std::string key_;
  int line_;
  Problems* problems_;
  bool quiet_ = false;  ///< Its parent was no mapping, and that has been said.
};

class Fields {
 public:
  /// @pre The name is one of those known.
  Field operator[](std::string_view name) const;

 private:
  friend class Field;
  Fields(Field parent, std::vector<std::string_view> known);

  std::size_t index_of(std::string_view name) const;
  void take_unknown(const YamlNode& name, const YamlNode& value);

  Field parent_;
  std::vector<std::string_view> known_;
  std::vector<YamlEntry> entries_;  ///< One for each known key.
};

}  // namespace tetherplan
