#pragma once

// What Fast DDS 3 renamed.

#if TETHERPLAN_FAST_DDS >= 3
#include <fastdds/rtps/common/WriteParams.hpp>
#include <fastdds/rtps/transport/ChainingTransport.hpp>
#include <fastdds/rtps/transport/UDPv4TransportDescriptor.hpp>
#include <fastdds/utils/IPLocator.hpp>
#else
#include <fastdds/rtps/transport/ChainingTransport.h>
#include <fastdds/rtps/transport/UDPv4TransportDescriptor.h>
#include <fastrtps/utils/IPLocator.h>
#endif

#include <algorithm>
#include <cstdint>
#include <fastdds/dds/publisher/qos/DataWriterQos.hpp>
#include <fastdds/dds/subscriber/qos/DataReaderQos.hpp>
#include <fastdds/dds/topic/TypeSupport.hpp>
#include <string>
#include <vector>

namespace tetherplan::ros2 {

namespace fast = eprosima::fastdds::dds;
namespace transport = eprosima::fastdds::rtps;
#if TETHERPLAN_FAST_DDS >= 3
namespace rtps = eprosima::fastdds::rtps;
inline constexpr auto fast_ok = fast::RETCODE_OK;
using Outgoing = const std::vector<rtps::NetworkBuffer>&;

inline void set_delays(rtps::ReaderTimes& times, long double seconds) {
  times.initial_acknack_delay = times.heartbeat_response_delay = {seconds};
}
inline void set_heartbeat(rtps::WriterTimes& times, long double seconds) {
  times.heartbeat_period = {seconds};
}
#else
namespace rtps = eprosima::fastrtps::rtps;
inline constexpr auto fast_ok = eprosima::fastrtps::types::ReturnCode_t::RETCODE_OK;
using Outgoing = const rtps::octet*;

inline void set_delays(rtps::ReaderTimes& times, long double seconds) {
  times.initialAcknackDelay = times.heartbeatResponseDelay = {seconds};
}
inline void set_heartbeat(rtps::WriterTimes& times, long double seconds) {
  times.heartbeatPeriod = {seconds};
}
#endif

/// A type of any name, whose samples are the bytes on the wire.
class BytesType final : public fast::TopicDataType {
 public:
#if TETHERPLAN_FAST_DDS >= 3
  explicit BytesType(const std::string& name) {
    set_name(name);
    max_serialized_type_size = usual_size;
  }
  bool serialize(const void* data, rtps::SerializedPayload_t& payload,
                 fast::DataRepresentationId_t /*form*/) override {
    return put(data, payload);
  }
  bool deserialize(rtps::SerializedPayload_t& payload, void* data) override {
    return get(payload, data);
  }
  std::uint32_t calculate_serialized_size(const void* data,
                                          fast::DataRepresentationId_t /*form*/) override {
    return size_of(data);
  }
  void* create_data() override { return new Bytes; }
  void delete_data(void* data) override { delete static_cast<Bytes*>(data); }
  bool compute_key(rtps::SerializedPayload_t& /*payload*/, rtps::InstanceHandle_t& /*key*/,
                   bool /*md5*/) override {
    return false;
  }
  bool compute_key(const void* /*data*/, rtps::InstanceHandle_t& /*key*/, bool /*md5*/) override {
    return false;
  }
#else
  explicit BytesType(const std::string& name) {
    setName(name.c_str());
    m_typeSize = usual_size;
    auto_fill_type_object(false);
    auto_fill_type_information(false);
  }
  bool serialize(void* data, rtps::SerializedPayload_t* payload) override {
    return put(data, *payload);
  }
  bool deserialize(rtps::SerializedPayload_t* payload, void* data) override {
    return get(*payload, data);
  }
  std::function<std::uint32_t()> getSerializedSizeProvider(void* data) override {
    return [data] { return size_of(data); };
  }
  void* createData() override { return new Bytes; }
  void deleteData(void* data) override { delete static_cast<Bytes*>(data); }
  bool getKey(void* /*data*/, rtps::InstanceHandle_t* /*key*/, bool /*md5*/) override {
    return false;
  }
#endif

 private:
  using Bytes = std::vector<std::uint8_t>;
  static constexpr std::uint32_t usual_size = 256;  ///< Not a limit.

  static std::uint32_t size_of(const void* data) {
    return static_cast<std::uint32_t>(static_cast<const Bytes*>(data)->size());
  }
  static bool put(const void* data, rtps::SerializedPayload_t& payload) {
    if (size_of(data) > payload.max_size) return false;
    std::ranges::copy(*static_cast<const Bytes*>(data), payload.data);
    payload.length = size_of(data);
    payload.encapsulation = CDR_LE;
    return true;
  }
  static bool get(const rtps::SerializedPayload_t& payload, void* data) {
    static_cast<Bytes*>(data)->assign(payload.data, payload.data + payload.length);
    return true;
  }
};

}  // namespace tetherplan::ros2
