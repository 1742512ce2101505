#include "links/ros2/dds.hpp"

#include <fmt/format.h>

#include <memory>

namespace tetherplan::ros2 {
namespace {

dds_entity_t checked(dds_entity_t entity, const std::string& what) {
  if (entity < 0) throw Error(fmt::format("cannot open {}: {}", what, dds_strretcode(entity)));
  return entity;
}

}  // namespace

Participant::Participant(const Domain& domain)
    : entity_(checked(dds_create_participant(domain.id(), nullptr, nullptr), "a participant")) {}

Participant::~Participant() { dds_delete(entity_); }

dds_entity_t Participant::open(End end, const std::string& topic, ros::TypeInfo type,
                               Qos qos) const {
  const dds_entity_t opened = checked(
      dds_create_topic(entity_, type.descriptor, ("rt" + topic).c_str(), nullptr, nullptr), topic);
  const std::unique_ptr<dds_qos_t, decltype(&dds_delete_qos)> policies(dds_create_qos(),
                                                                       dds_delete_qos);
  dds_qset_reliability(policies.get(),
                       qos.reliable ? DDS_RELIABILITY_RELIABLE : DDS_RELIABILITY_BEST_EFFORT, 0);
  dds_qset_history(policies.get(), DDS_HISTORY_KEEP_LAST, qos.depth);
  dds_qset_durability(policies.get(),
                      qos.latched ? DDS_DURABILITY_TRANSIENT_LOCAL : DDS_DURABILITY_VOLATILE);
  dds_qset_ignorelocal(policies.get(), DDS_IGNORELOCAL_PARTICIPANT);
  const std::string user_data = fmt::format("typehash=RIHS01_{};", type.hash);
  dds_qset_userdata(policies.get(), user_data.data(), user_data.size());
  const auto create = end == End::reader ? dds_create_reader : dds_create_writer;
  return checked(create(entity_, opened, policies.get(), nullptr), topic);
}

void take_all(dds_entity_t reader, const std::function<void(const void*, double)>& visit) {
  // A sender that floods a topic must not keep the caller here.
  constexpr int most = 1024;
  for (int taken = 0; taken < most; ++taken) {
    void* message = nullptr;
    dds_sample_info_t info{};
    if (dds_take(reader, &message, &info, 1, 1) != 1) return;
    const auto give_back = [reader](void** loan) { dds_return_loan(reader, loan, 1); };
    const std::unique_ptr<void*, decltype(give_back)> loan(&message, give_back);
    if (info.valid_data) visit(message, 1e-9 * static_cast<double>(info.source_timestamp));
  }
}

std::vector<std::string> take_strings(const Reader<ros::String>& reader) {
  std::vector<std::string> texts;
  reader.take([&](const ros::String& text, double) { texts.emplace_back(text.data); });
  return texts;
}

}  // namespace tetherplan::ros2
