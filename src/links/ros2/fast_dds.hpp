#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "links/ros2/guid.hpp"
#include "links/ros2/network.hpp"

namespace tetherplan::ros2 {

/// A participant on Fast DDS that carries messages as bytes. It hides that library's headers, and
/// the differences between its versions 2 and 3.
class FastDds {
 public:
  /// The one of this process, on the domain's addresses.
  /// @throws Error if it cannot start, or the domain has keys.
  static std::shared_ptr<FastDds> of(const Domain& domain);

  explicit FastDds(const Domain& domain);
  FastDds(const FastDds&) = delete;
  FastDds& operator=(const FastDds&) = delete;
  ~FastDds();

  struct Topic {
    std::string name;       ///< As DDS has it, such as "rt/r1/stop".
    std::string type;       ///< Such as "std_msgs::msg::dds_::Empty_".
    std::string type_hash;  ///< RIHS01.
  };

  struct Sample {
    std::vector<std::uint8_t> bytes;  ///< CDR, with its header.
    double sent = 0;                  ///< By the writer's clock [s].
    Guid writer{};
    std::uint64_t number = 0;  ///< Among that writer's.
    Guid reply_to{};           ///< The reader that a request names, or else its writer.
  };

  /// These are reliable, and must not outlive the participant.
  class Reader {
   public:
    virtual ~Reader() = default;
  };
  class Writer {
   public:
    virtual ~Writer() = default;
    virtual bool has_found_sender_of(const Sample& request) const = 0;
    virtual void reply(const Sample& request, std::vector<std::uint8_t> bytes) = 0;
  };

  /// @param receive Called on one of the library's threads.
  std::unique_ptr<Reader> reader(const Topic& topic, std::function<void(Sample)> receive);
  std::unique_ptr<Writer> writer(const Topic& topic);

 private:
  struct Entities;
  std::unique_ptr<Entities> entities_;
};

}  // namespace tetherplan::ros2
