#include "links/ros2/cdr.hpp"

#include <bit>

#include "links/ros2/ros.hpp"

namespace tetherplan::ros2::cdr {
namespace {

constexpr std::size_t header_size = 4;

/// Once a read has failed, all the later ones give zero.
class Cursor {
 public:
  explicit Cursor(Bytes message)
      : good_(message.size() >= header_size && message[0] == 0 && message[1] <= 1),
        little_endian_(good_ && message[1] == 1),
        body_(good_ ? message.subspan(header_size) : Bytes()) {}

  bool good() const { return good_; }

  /// Each is aligned to its own size.
  std::uint64_t number(std::size_t size) {
    take((size - at_ % size) % size);
    const Bytes bytes = take(size);
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      value = value << 8 | bytes[little_endian_ ? size - 1 - i : i];
    }
    return value;
  }

  double real() { return std::bit_cast<double>(number(8)); }

  /// Its length counts a zero at the end.
  std::string text() {
    const Bytes bytes = take(number(4));
    return bytes.empty() ? "" : std::string(bytes.begin(), bytes.end() - 1);
  }

 private:
  Bytes take(std::size_t size) {
    good_ = good_ && size <= body_.size() - at_;
    if (!good_) return {};
    at_ += size;
    return body_.subspan(at_ - size, size);
  }

  bool good_;
  bool little_endian_;
  Bytes body_;
  std::size_t at_ = 0;
};

void append(std::vector<std::uint8_t>& message, std::uint64_t value, std::size_t size) {
  while ((message.size() - header_size) % size != 0) message.push_back(0);
  for (std::size_t i = 0; i < size; ++i)
    message.push_back(static_cast<std::uint8_t>(value >> 8 * i));
}

}  // namespace

std::optional<runtime::Command> goal_in(Bytes message, const std::string& frame) {
  Cursor cursor(message);
  cursor.number(8);  // The stamp.
  const std::string frame_id = cursor.text();
  const Vec3 position{cursor.real(), cursor.real(), cursor.real()};
  if (!cursor.good()) return std::nullopt;
  return {{runtime::Command::Kind::goal, position,
           ros::other_frame({.frame_id = ros::borrow(frame_id)}, frame)}};
}

std::optional<std::string> text_in(Bytes message) {
  Cursor cursor(message);
  const std::string text = cursor.text();
  return cursor.good() ? std::optional(text) : std::nullopt;
}

std::vector<std::uint8_t> trigger_reply(Bytes request, bool success, const std::string& message) {
  std::vector<std::uint8_t> reply{0, 1, 0, 0};
  // The request itself is one byte, so only one with the numbers is long enough for them.
  Cursor cursor(request);
  const std::uint64_t client = cursor.number(8);
  const std::uint64_t call = cursor.number(8);
  if (cursor.good()) {
    append(reply, client, 8);
    append(reply, call, 8);
  }
  append(reply, success ? 1 : 0, 1);
  append(reply, message.size() + 1, 4);
  for (const char letter : message) reply.push_back(static_cast<std::uint8_t>(letter));
  do {
    reply.push_back(0);
  } while (reply.size() % 4 != 0);
  return reply;
}

}  // namespace tetherplan::ros2::cdr
