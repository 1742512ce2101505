#include "io/yaml.hpp"

#include <fmt/format.h>
#include <yaml.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <new>
#include <optional>
#include <set>

#include "io/limits.hpp"
#include "io/problem.hpp"
#include "io/text.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan {
namespace {

using Kind = YamlNode::Kind;

std::string_view view(const yaml_char_t* text) {
  return text != nullptr ? reinterpret_cast<const char*>(text) : "";
}

int line_of(const yaml_mark_t& mark) { return static_cast<int>(mark.line) + 1; }

/// The character that text such as \uD83D\uDE81 begins with. JSON writes those beyond U+FFFF so.
std::optional<unsigned> surrogate_pair(std::string_view text) {
  const auto unit = [&](std::size_t at) {
    unsigned code = 0;
    if (text.size() >= at + 6 && text.substr(at, 2) == "\\u") {
      std::from_chars(text.data() + at + 2, text.data() + at + 6, code, 16);
    }
    return code;
  };
  if (unit(0) >> 10U != 0xD800 >> 10U || unit(6) >> 10U != 0xDC00 >> 10U) return {};
  return 0x10000 + ((unit(0) & 0x3FFU) << 10U) + (unit(6) & 0x3FFU);
}

/// Mends what libyaml would refuse though its meaning is plain, and keeps the line numbers:
/// - directives, which differ between writers (OpenCV's is "%YAML:1.0"), and Markdown fences;
/// - the no-break spaces that a web page leaves in indents and after colons;
/// - surrogate pairs.
std::string tidy(std::string_view text) {
  constexpr std::string_view no_break_space = "\xC2\xA0";
  constexpr std::string_view before_space = "\n :,-";
  std::string tidied;
  tidied.reserve(text.size());
  while (!text.empty()) {
    const char last = tidied.empty() ? '\n' : tidied.back();
    std::size_t taken = 1;
    if (last == '\n' && (text.front() == '%' || text.starts_with("```"))) {
      tidied += '#';
    } else if (text.starts_with(no_break_space) && before_space.find(last) != std::string::npos) {
      tidied += ' ';
      taken = no_break_space.size();
    } else if (text.front() != '\\' || last == '\\') {
      tidied += text.front();
    } else if (const auto code = surrogate_pair(text)) {
      tidied += fmt::format("\\U{:08X}", *code);
      taken = 12;
    } else {
      tidied += '\\';
    }
    text.remove_prefix(taken);
  }
  return tidied;
}

/// Builds nodes from libyaml's events, and stops as soon as a limit is passed.
class Builder {
 public:
  Builder(std::string text, std::string_view file, std::deque<YamlNode>& nodes)
      : text_(std::move(text)), file_(file), nodes_(nodes) {
    if (yaml_parser_initialize(&parser_) == 0) throw std::bad_alloc();
    yaml_parser_set_input_string(&parser_, reinterpret_cast<const yaml_char_t*>(text_.data()),
                                 text_.size());
  }
  Builder(const Builder&) = delete;
  Builder& operator=(const Builder&) = delete;
  ~Builder() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }

  const YamlNode* build() {
    do {
      yaml_event_delete(&event_);
      if (yaml_parser_parse(&parser_, &event_) == 0) fail_syntax();
      take_event();
    } while (event_.type != YAML_STREAM_END_EVENT);
    return root_ != nullptr ? root_ : &nodes_.emplace_back(YamlNode{.line = 1});
  }

 private:
  /// How much there is, with aliases expanded.
  struct Size {
    std::size_t values = 0;
    std::size_t bytes = 0;
  };
  struct Open {
    YamlNode* node;
    std::string anchor;
    Size before;
  };
  struct Anchored {
    const YamlNode* node;
    Size size;
  };

  [[noreturn]] void fail(const std::string& reason) const {
    throw Error(describe(file_, Problem{"", reason, line_of(event_.start_mark)}));
  }

  [[noreturn]] void fail_syntax() const {
    int line = line_of(parser_.problem_mark);
    if (parser_.error == YAML_READER_ERROR) {
      const auto read = std::string_view(text_).substr(0, parser_.problem_offset);
      line = 1 + static_cast<int>(std::count(read.begin(), read.end(), '\n'));
    }
    std::string reason = "not valid YAML: ";
    reason += parser_.problem != nullptr ? parser_.problem : "out of memory";
    if (parser_.context != nullptr) {
      reason += fmt::format(" {} from line {}", parser_.context, line_of(parser_.context_mark));
    }
    if (is_indented_with_tab(line)) reason += "; indent with spaces, not tabs";
    throw Error(describe(file_, Problem{"", reason, line}));
  }

  bool is_indented_with_tab(int line) const {
    std::size_t start = 0;
    for (int k = 1; k < line; ++k) start = text_.find('\n', start) + 1;
    const std::size_t first = text_.find_first_not_of(' ', start);
    return first != std::string::npos && text_[first] == '\t';
  }

  void take_event() {
    switch (event_.type) {
      case YAML_SCALAR_EVENT:
        return take_scalar();
      case YAML_ALIAS_EVENT:
        return take_alias();
      case YAML_SEQUENCE_START_EVENT:
        return open(Kind::sequence, event_.data.sequence_start.anchor);
      case YAML_MAPPING_START_EVENT:
        return open(Kind::mapping, event_.data.mapping_start.anchor);
      case YAML_SEQUENCE_END_EVENT:
      case YAML_MAPPING_END_EVENT:
        return close();
      default:
        return;
    }
  }

  void take_scalar() {
    const auto& scalar = event_.data.scalar;
    const std::string_view text(reinterpret_cast<const char*>(scalar.value), scalar.length);
    const bool null =
        scalar.style == YAML_PLAIN_SCALAR_STYLE &&
        (text.empty() || text == "~" || text == "null" || text == "Null" || text == "NULL");
    open(null ? Kind::null : Kind::scalar, scalar.anchor);
    open_.back().node->text = text;
    grow({0, text.size()});
    close();
  }

  void take_alias() {
    const std::string_view name = view(event_.data.alias.anchor);
    const auto found = anchors_.find(name);
    if (found == anchors_.end()) fail(fmt::format("no anchor {} ends before here", excerpt(name)));
    require_few(++aliases_, "aliases");
    grow(found->second.size);
    attach(found->second.node);
  }

  void open(Kind kind, const yaml_char_t* anchor) {
    if (open_.size() > limits::yaml_depth) {
      fail(fmt::format("nested deeper than the limit of {} levels", limits::yaml_depth));
    }
    YamlNode& node =
        nodes_.emplace_back(YamlNode{.kind = kind, .line = line_of(event_.start_mark)});
    open_.push_back({&node, std::string(view(anchor)), size_});
    grow({1, 0});
  }

  void close() {
    const Open done = std::move(open_.back());
    open_.pop_back();
    if (done.node->kind == Kind::mapping) merge(*done.node);
    if (!done.anchor.empty()) {
      const Size size{size_.values - done.before.values, size_.bytes - done.before.bytes};
      anchors_[done.anchor] = {done.node, size};
      require_few(anchors_.size(), "anchors");
    }
    attach(done.node);
  }

  void require_few(std::size_t count, std::string_view what) const {
    if (count <= limits::yaml_aliases) return;
    fail(fmt::format("more {} than the limit of {}", what, limits::yaml_aliases));
  }

  void grow(Size by) {
    size_ = {size_.values + by.values, size_.bytes + by.bytes};
    if (size_.values <= limits::yaml_values && size_.bytes <= limits::yaml_bytes) return;
    fail(fmt::format("more than the limit of {} values or {} MiB{}", limits::yaml_values,
                     limits::yaml_bytes / limits::mebibyte,
                     aliases_ > 0 ? ", with aliases expanded" : ""));
  }

  void attach(const YamlNode* node) {
    if (!open_.empty()) return open_.back().node->children.push_back(node);
    if (node->kind == Kind::null) return;
    if (root_ != nullptr) {
      const Problem second{"", "a second YAML document begins here; a file holds one", node->line};
      throw Error(describe(file_, second));
    }
    root_ = node;
  }

  /// Replaces each "<<" with those entries of its mappings whose keys are new.
  void merge(YamlNode& mapping) const {
    const auto is_merge = [](const YamlNode* node) { return node->text == "<<"; };
    if (std::none_of(mapping.children.begin(), mapping.children.end(), is_merge)) return;
    std::vector<const YamlNode*> entries;
    std::vector<const YamlNode*> sources;
    for (std::size_t k = 0; k < mapping.children.size(); k += 2) {
      const YamlNode* value = mapping.children[k + 1];
      if (!is_merge(mapping.children[k])) {
        entries.insert(entries.end(), {mapping.children[k], value});
      } else if (value->kind == Kind::sequence) {
        sources.insert(sources.end(), value->children.begin(), value->children.end());
      } else {
        sources.push_back(value);
      }
    }
    std::set<std::string> taken;
    std::size_t noted = 0;
    for (const YamlNode* source : sources) {
      if (source->kind != Kind::mapping) fail("'<<' needs a mapping, or a list of mappings");
      for (; noted < entries.size(); noted += 2) taken.insert(fold_case(entries[noted]->text));
      for (std::size_t k = 0; k < source->children.size(); k += 2) {
        if (taken.contains(fold_case(source->children[k]->text))) continue;
        entries.insert(entries.end(), {source->children[k], source->children[k + 1]});
      }
    }
    mapping.children = std::move(entries);
  }

  std::string text_;
  std::string_view file_;
  std::deque<YamlNode>& nodes_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
  std::vector<Open> open_;
  std::map<std::string, Anchored, std::less<>> anchors_;
  const YamlNode* root_ = nullptr;
  Size size_;
  std::size_t aliases_ = 0;
};

/// The child that one step of a key names, such as "goals" or "0]".
YamlEntry child_at(const YamlNode& node, std::string_view step) {
  if (!step.ends_with(']')) return find_entry(node, step);
  std::size_t index = 0;
  std::from_chars(step.data(), step.data() + step.size(), index);
  if (node.kind != Kind::sequence || index >= node.children.size()) return {};
  return {node.children[index], node.children[index]->line};
}

}  // namespace

YamlEntry find_entry(const YamlNode& mapping, std::string_view key) {
  if (mapping.kind != Kind::mapping) return {};
  // A mapping with more keys is refused anyway, and a search is made for every problem.
  const std::size_t searched = std::min<std::size_t>(mapping.children.size(), 200);
  for (std::size_t k = 0; k < searched; k += 2) {
    const YamlNode& name = *mapping.children[k];
    if (same_word(name.text, key)) return {mapping.children[k + 1], name.line};
  }
  return {};
}

YamlDocument::YamlDocument(std::string bytes, std::string_view file)
    : root_(Builder(tidy(decode_text(std::move(bytes), file)), file, nodes_).build()) {}

YamlDocument::Place YamlDocument::locate(std::string_view key) const {
  const YamlNode* node = root_;
  int line = node->line;
  while (!key.empty()) {
    const std::string_view step = key.substr(0, key.find_first_of(".["));
    key.remove_prefix(std::min(step.size() + 1, key.size()));
    const auto [child, child_line] = child_at(*node, step);
    if (child == nullptr) return {line, false};
    node = child;
    line = child_line;
  }
  return {line, true};
}

}  // namespace tetherplan
