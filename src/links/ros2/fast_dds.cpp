#include "links/ros2/fast_dds.hpp"

#include <arpa/inet.h>
#include <fmt/format.h>
#include <sys/socket.h>

#include <algorithm>
#include <cstdlib>
#include <fastdds/dds/domain/DomainParticipant.hpp>
#include <fastdds/dds/domain/DomainParticipantFactory.hpp>
#include <fastdds/dds/publisher/DataWriter.hpp>
#include <fastdds/dds/publisher/DataWriterListener.hpp>
#include <fastdds/dds/publisher/Publisher.hpp>
#include <fastdds/dds/subscriber/DataReader.hpp>
#include <fastdds/dds/subscriber/DataReaderListener.hpp>
#include <fastdds/dds/subscriber/SampleInfo.hpp>
#include <fastdds/dds/subscriber/Subscriber.hpp>
#include <map>
#include <mutex>
#include <set>

#include "io/descriptor.hpp"
#include "links/ros2/fast_dds_transport.hpp"
#include "tetherplan/types.hpp"

namespace tetherplan::ros2 {
namespace {

constexpr std::int32_t depth = 64;            // Of each reader's and writer's queue.
constexpr std::uint32_t indices_called = 32;  // By ROS 2's unicast discovery.
constexpr double prompt = 0.001;              // In place of delays that spare a busy network [s].

Guid guid_in(const rtps::GUID_t& guid) {
  Guid bytes{};
  std::ranges::copy(guid.entityId.value,
                    std::ranges::copy(guid.guidPrefix.value, bytes.begin()).out);
  return bytes;
}

rtps::Locator_t locator(const std::string& address, std::uint32_t port) {
  rtps::Locator_t made(port);
  rtps::IPLocator::setIPv4(made, address);
  return made;
}

/// The port, if it is free. For 0, any that is.
std::optional<std::uint32_t> free_port(const std::string& host, std::uint32_t port) {
  const Descriptor probe(socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0));
  sockaddr_in address{.sin_family = AF_INET, .sin_port = htons(static_cast<std::uint16_t>(port))};
  inet_pton(AF_INET, host.c_str(), &address.sin_addr);
  socklen_t size = sizeof address;
  auto* const any = reinterpret_cast<sockaddr*>(&address);
  if (bind(probe.get(), any, size) != 0 || getsockname(probe.get(), any, &size) != 0) return {};
  return ntohs(address.sin_port);
}

/// Another machine may call on this one unasked, and needs a port that it knows. On loopback this
/// participant calls on all the others, and leaves the few known ports to them.
std::uint32_t choose_port(const Domain& domain) {
  const std::string& host = *domain.reach().interfaces.begin();
  for (std::uint32_t index = 0; index < indices_called && !domain.reach().loopback(); ++index) {
    if (const auto port = free_port(host, unicast_port(domain.id(), index))) return *port;
  }
  if (const auto port = free_port(host, 0)) return *port;
  throw Error(fmt::format("cannot open a port on {}: {}", host, system_reason()));
}

void place(fast::DomainParticipantQos& qos, const Domain& domain) {
  const Reach& reach = domain.reach();
  qos.transport().use_builtin_transports = false;
  qos.transport().user_transports = {patient_udp(reach)};

  // With one port for both, a publisher's announcement is read before its first message.
  auto& discovery = qos.wire_protocol().builtin;
  const std::uint32_t port = choose_port(domain);
  for (const std::string& address : reach.interfaces) {
    discovery.metatrafficUnicastLocatorList.push_back(locator(address, port));
    qos.wire_protocol().default_unicast_locator_list.push_back(locator(address, port));
  }
  const rtps::Locator_t group = locator(discovery_group, multicast_port(domain.id()));
  if (reach.multicast()) discovery.metatrafficMulticastLocatorList.push_back(group);
  if (reach.multicast() || reach.loopback()) discovery.initialPeersList.push_back(group);
  for (const std::string& host : reach.hosts()) {
    for (std::uint32_t index = 0; index <= last_index(domain.id()); ++index) {
      discovery.initialPeersList.push_back(locator(host, unicast_port(domain.id(), index)));
    }
  }
  discovery.discovery_config.leaseDuration_announcementperiod = {reach.loopback() ? 0.5L : 2.0L};
}

template <class Qos>
Qos endpoint_qos(const FastDds::Topic& topic) {
  Qos qos;
  qos.reliability().kind = fast::RELIABLE_RELIABILITY_QOS;
  qos.reliability().max_blocking_time = {0, 0};
  qos.durability().kind = fast::VOLATILE_DURABILITY_QOS;
  qos.history().depth = depth;
  qos.resource_limits().allocated_samples = 1;
  qos.endpoint().history_memory_policy = rtps::DYNAMIC_REUSABLE_MEMORY_MODE;
  qos.data_sharing().off();
  const std::string user_data = fmt::format("typehash=RIHS01_{};", topic.type_hash);
  qos.user_data().setValue({user_data.begin(), user_data.end()});
  return qos;
}

class Subscription final : public FastDds::Reader, fast::DataReaderListener {
 public:
  Subscription(fast::Subscriber& subscriber, fast::Topic* opened, const FastDds::Topic& topic,
               std::function<void(FastDds::Sample)> receive)
      : subscriber_(subscriber), receive_(std::move(receive)) {
    auto qos = endpoint_qos<fast::DataReaderQos>(topic);
    // A publisher that sends once stays only 0.1 s to be asked again.
    set_delays(qos.reliable_reader_qos().times, prompt);
    reader_ = subscriber.create_datareader(opened, qos, this, fast::StatusMask::data_available());
    if (reader_ == nullptr) throw Error("cannot subscribe to " + topic.name);
  }
  ~Subscription() override { subscriber_.delete_datareader(reader_); }

 private:
  void on_data_available(fast::DataReader* reader) override {
    FastDds::Sample sample;
    for (fast::SampleInfo info; reader->take_next_sample(&sample.bytes, &info) == fast_ok;) {
      if (!info.valid_data) continue;
      const rtps::GUID_t& named = info.related_sample_identity.writer_guid();
      sample.sent = 1e-9 * static_cast<double>(info.source_timestamp.to_ns());
      sample.writer = guid_in(info.sample_identity.writer_guid());
      sample.number = info.sample_identity.sequence_number().to64long();
      sample.reply_to = named == rtps::GUID_t::unknown() ? sample.writer : guid_in(named);
      receive_(sample);
    }
  }

  fast::Subscriber& subscriber_;
  std::function<void(FastDds::Sample)> receive_;
  fast::DataReader* reader_ = nullptr;
};

class Publication final : public FastDds::Writer, fast::DataWriterListener {
 public:
  Publication(fast::Publisher& publisher, fast::Topic* opened, const FastDds::Topic& topic)
      : publisher_(publisher) {
    auto qos = endpoint_qos<fast::DataWriterQos>(topic);
    // A lost reply is noticed at the next heartbeat, which by default is 3 s away.
    set_heartbeat(qos.reliable_writer_qos().times, 0.2);
    writer_ =
        publisher.create_datawriter(opened, qos, this, fast::StatusMask::publication_matched());
    if (writer_ == nullptr) throw Error("cannot publish " + topic.name);
  }
  ~Publication() override { publisher_.delete_datawriter(writer_); }

  bool has_found_sender_of(const FastDds::Sample& request) const override {
    const std::scoped_lock lock(mutex_);
    if (request.reply_to != request.writer) return readers_.contains(request.reply_to);
    return std::ranges::any_of(
        readers_, [&](const Guid& reader) { return same_participant(reader, request.writer); });
  }

  void reply(const FastDds::Sample& request, std::vector<std::uint8_t> bytes) override {
    rtps::WriteParams header;
    rtps::GUID_t& guid = header.related_sample_identity().writer_guid();
    const auto* const entity = request.reply_to.begin() + rtps::GuidPrefix_t::size;
    std::copy(request.reply_to.begin(), entity, guid.guidPrefix.value);
    std::copy(entity, request.reply_to.end(), guid.entityId.value);
    header.related_sample_identity().sequence_number(rtps::SequenceNumber_t(request.number));
    writer_->write(&bytes, header);
  }

 private:
  void on_publication_matched(fast::DataWriter* /*writer*/,
                              const fast::PublicationMatchedStatus& status) override {
    const Guid reader = guid_in(rtps::iHandle2GUID(status.last_subscription_handle));
    const std::scoped_lock lock(mutex_);
    if (status.current_count_change > 0) readers_.insert(reader);
    if (status.current_count_change < 0) readers_.erase(reader);
  }

  fast::Publisher& publisher_;
  mutable std::mutex mutex_;
  std::set<Guid> readers_;
  fast::DataWriter* writer_ = nullptr;
};

}  // namespace

struct FastDds::Entities {
  fast::DomainParticipant* participant = nullptr;
  fast::Publisher* publisher = nullptr;
  fast::Subscriber* subscriber = nullptr;
  std::map<std::string, fast::Topic*> topics;

  fast::Topic* open(const Topic& topic) {
    fast::Topic*& opened = topics[topic.name];
    if (opened != nullptr) return opened;
    if (participant->find_type(topic.type).empty()) {
      participant->register_type(fast::TypeSupport(new BytesType(topic.type)));
    }
    opened = participant->create_topic(topic.name, topic.type, fast::TopicQos());
    if (opened == nullptr) throw Error("cannot open " + topic.name);
    return opened;
  }
};

std::shared_ptr<FastDds> FastDds::of(const Domain& domain) {
  std::shared_ptr<FastDds> shared = domain.fast_dds().lock();
  if (!shared) domain.fast_dds() = shared = std::make_shared<FastDds>(domain);
  return shared;
}

FastDds::FastDds(const Domain& domain) : entities_(std::make_unique<Entities>()) {
  if (domain.keys()) throw Error("Fast DDS is not used with keys");
  // These would have it look for a server, and not where the flags say.
  for (const char* name : {"ROS_DISCOVERY_SERVER", "ROS2_EASY_MODE", "FASTDDS_ENVIRONMENT_FILE"}) {
    unsetenv(name);
  }
  fast::DomainParticipantQos qos;
  qos.name("tetherplan");
  // Version 3 would ask others to describe their types, and Cyclone 0.10.2 crashes on the answer.
  qos.properties().properties().emplace_back("fastdds.type_propagation", "disabled");
  place(qos, domain);
  auto* const participant =
      fast::DomainParticipantFactory::get_instance()->create_participant(domain.id(), qos);
  if (participant == nullptr) throw Error("Fast DDS cannot join " + domain.description());
  *entities_ = {participant, participant->create_publisher(fast::PublisherQos()),
                participant->create_subscriber(fast::SubscriberQos())};
}

FastDds::~FastDds() {
  entities_->participant->delete_contained_entities();
  fast::DomainParticipantFactory::get_instance()->delete_participant(entities_->participant);
}

std::unique_ptr<FastDds::Reader> FastDds::reader(const Topic& topic,
                                                 std::function<void(Sample)> receive) {
  return std::make_unique<Subscription>(*entities_->subscriber, entities_->open(topic), topic,
                                        std::move(receive));
}

std::unique_ptr<FastDds::Writer> FastDds::writer(const Topic& topic) {
  return std::make_unique<Publication>(*entities_->publisher, entities_->open(topic), topic);
}

}  // namespace tetherplan::ros2
