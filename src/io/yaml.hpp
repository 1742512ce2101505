#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace tetherplan {

struct YamlNode {
  enum class Kind : unsigned char { null, scalar, sequence, mapping };

  Kind kind = Kind::null;
  int line = 0;
  std::string text;
  /// A mapping's keys and values alternate. Repeated keys are all there.
  std::vector<const YamlNode*> children;
};

struct YamlEntry {
  const YamlNode* value = nullptr;  ///< Null if there is no such entry.
  int line = 0;                     ///< Of the key.
};

/// The first entry with that key, in any case.
YamlEntry find_entry(const YamlNode& mapping, std::string_view key);

/// A YAML file, with aliases and merge keys (<<) resolved.
class YamlDocument {
 public:
  /// @param bytes In any encoding that `decode_text` reads.
  /// @throws Error, naming `file` and the line, if it is not one YAML document within the limits.
  YamlDocument(std::string bytes, std::string_view file);
  YamlDocument(const YamlDocument&) = delete;
  YamlDocument& operator=(const YamlDocument&) = delete;
  ~YamlDocument() = default;

  const YamlNode& root() const { return *root_; }

  struct Place {
    int line = 0;
    bool exact = false;  ///< False if it is the line of the nearest ancestor that exists.
  };

  /// Where a key such as "robots[1].goals[0]" stands.
  Place locate(std::string_view key) const;

 private:
  std::deque<YamlNode> nodes_;
  const YamlNode* root_ = nullptr;
};

}  // namespace tetherplan
