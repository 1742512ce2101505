#pragma once

#include <dds/dds.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "links/ros2/guid.hpp"
#include "links/ros2/network.hpp"
#include "links/ros2/ros.hpp"

namespace tetherplan::ros2 {

struct Qos {
  /// A reader that is not reliable hears writers of both kinds. A reliable writer serves both.
  bool reliable = true;
  int depth = 1;         ///< How many messages are kept, the newest winning.
  bool latched = false;  ///< Late joiners get the kept messages.
};

/// One process as ROS 2 sees it. It does not hear itself, and it owns its readers and writers.
class Participant {
 public:
  /// @throws Error if the domain has keys, and they cannot be used.
  explicit Participant(const Domain& domain);
  Participant(const Participant&) = delete;
  Participant& operator=(const Participant&) = delete;
  ~Participant();

  const Domain& domain() const { return domain_; }

  enum class End { reader, writer };
  /// @param topic The ROS name, such as "/r1/odom", or that of a service's requests or replies.
  dds_entity_t open(End end, const std::string& topic, ros::TypeInfo type, Qos qos) const;

 private:
  const Domain& domain_;
  dds_entity_t entity_;
};

/// Whether the writer has discovered a reader in the participant that `neighbour` is in.
bool has_reader_beside(dds_entity_t writer, const Guid& neighbour);

template <class Message>
class Writer {
 public:
  Writer(const Participant& participant, const std::string& topic, Qos qos = {})
      : entity_(participant.open(Participant::End::writer, topic, ros::type_info<Message>, qos)) {}

  /// Never blocks. A message that cannot be queued is lost, as it might be on the way.
  void write(const Message& message) const { dds_write(entity_, &message); }

  /// How many readers have been discovered, and have not left.
  std::uint32_t readers() const {
    dds_publication_matched_status_t status{};
    dds_get_publication_matched_status(entity_, &status);
    return status.current_count;
  }

  bool reaches(const Guid& neighbour) const { return has_reader_beside(entity_, neighbour); }

 private:
  dds_entity_t entity_;
};

/// Calls `visit` on each message that has arrived, with the time at which its sender wrote it, and
/// the reader's handle for that sender.
void take_all(dds_entity_t reader,
              const std::function<void(const void*, double, dds_instance_handle_t)>& visit);

/// The GUID of a writer, unless it has left.
std::optional<Guid> guid_of(dds_entity_t reader, dds_instance_handle_t writer);

template <class Message>
class Reader {
 public:
  Reader(const Participant& participant, const std::string& topic, Qos qos)
      : entity_(participant.open(Participant::End::reader, topic, ros::type_info<Message>, qos)) {}

  /// Calls `visit(message, sent)` on what has arrived, oldest first. `sent` is by the sender's
  /// clock [s]. The message lasts only as long as the call.
  template <class Visit>
  void take(const Visit& visit) const {
    take_all(entity_, [&](const void* message, double sent, dds_instance_handle_t) {
      visit(*static_cast<const Message*>(message), sent);
    });
  }

  /// The same, with `guid_of` the writer as a third argument.
  template <class Visit>
  void take_with_writer(const Visit& visit) const {
    take_all(entity_, [&](const void* message, double sent, dds_instance_handle_t writer) {
      visit(*static_cast<const Message*>(message), sent, guid_of(entity_, writer));
    });
  }

 private:
  dds_entity_t entity_;
};

/// The texts that have arrived, oldest first.
std::vector<std::string> take_strings(const Reader<ros::String>& reader);

}  // namespace tetherplan::ros2
