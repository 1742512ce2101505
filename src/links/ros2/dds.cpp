#include "links/ros2/dds.hpp"

#include <fmt/format.h>

#include <memory>

#include "io/text.hpp"
#include "links/ros2/topic_names.hpp"

namespace tetherplan::ros2 {
namespace {

dds_entity_t checked(dds_entity_t entity, const std::string& what) {
  if (entity < 0) throw Error(fmt::format("cannot open {}: {}", what, dds_strretcode(entity)));
  return entity;
}

/// Frees the description.
std::optional<Guid> guid_in(dds_builtintopic_endpoint_t* endpoint) {
  if (endpoint == nullptr) return std::nullopt;
  const Guid guid = std::to_array(endpoint->key.v);
  dds_builtintopic_free_endpoint(endpoint);
  return guid;
}

using Policies = std::unique_ptr<dds_qos_t, decltype(&dds_delete_qos)>;

/// As properties, and not in the domain's XML, where a path would have to be escaped.
void secure(dds_qos_t* policies, const Enclave& keys) {
  const auto set = [&](const std::string& name, const std::string& value) {
    dds_qset_prop(policies, ("dds.sec." + name).c_str(), value.c_str());
  };
  const auto load = [&](const std::string& part, const std::string& library,
                        const std::string& entry) {
    set(part + ".library.path", "dds_security_" + library);
    set(part + ".library.init", "init_" + entry);
    set(part + ".library.finalize", "finalize_" + entry);
  };
  load("auth", "auth", "authentication");
  load("access", "ac", "access_control");
  load("crypto", "crypto", "crypto");
  set("auth.identity_ca", "file:" + keys.identity_ca);
  set("auth.identity_certificate", "file:" + keys.certificate);
  set("auth.private_key", "file:" + keys.private_key);
  set("access.permissions_ca", "file:" + keys.permissions_ca);
  set("access.governance", "file:" + keys.governance);
  set("access.permissions", "file:" + keys.permissions);
}

dds_entity_t join(const Domain& domain) {
  const auto& keys = domain.keys();
  if (!keys) return checked(dds_create_participant(domain.id(), nullptr, nullptr), "a participant");
  const Policies policies(dds_create_qos(), dds_delete_qos);
  secure(policies.get(), *keys);
  const dds_entity_t entity = dds_create_participant(domain.id(), policies.get(), nullptr);
  if (entity >= 0) return entity;
  throw Error(fmt::format(
      "{}: Cyclone DDS cannot use these keys. They may be damaged, from different keystores or "
      "out of date by this clock, or Cyclone may lack its security plugins",
      printable(keys->folder)));
}

}  // namespace

Participant::Participant(const Domain& domain) : domain_(domain), entity_(join(domain)) {}

Participant::~Participant() { dds_delete(entity_); }

dds_entity_t Participant::open(End end, const std::string& topic, ros::TypeInfo type,
                               Qos qos) const {
  const dds_entity_t opened = checked(
      dds_create_topic(entity_, type.descriptor, dds_name(topic).c_str(), nullptr, nullptr), topic);
  const Policies policies(dds_create_qos(), dds_delete_qos);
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

void take_all(dds_entity_t reader,
              const std::function<void(const void*, double, dds_instance_handle_t)>& visit) {
  // A sender that floods a topic must not keep the caller here.
  constexpr int most = 1024;
  for (int taken = 0; taken < most; ++taken) {
    void* message = nullptr;
    dds_sample_info_t info{};
    if (dds_take(reader, &message, &info, 1, 1) != 1) return;
    const auto give_back = [reader](void** loan) { dds_return_loan(reader, loan, 1); };
    const std::unique_ptr<void*, decltype(give_back)> loan(&message, give_back);
    if (!info.valid_data) continue;
    visit(message, 1e-9 * static_cast<double>(info.source_timestamp), info.publication_handle);
  }
}

std::optional<Guid> guid_of(dds_entity_t reader, dds_instance_handle_t writer) {
  return guid_in(dds_get_matched_publication_data(reader, writer));
}

bool has_reader_beside(dds_entity_t writer, const Guid& neighbour) {
  const dds_return_t count = dds_get_matched_subscriptions(writer, nullptr, 0);
  if (count <= 0) return false;
  std::vector<dds_instance_handle_t> readers(static_cast<std::size_t>(count));
  dds_get_matched_subscriptions(writer, readers.data(), readers.size());
  return std::ranges::any_of(readers, [&](dds_instance_handle_t reader) {
    const auto guid = guid_in(dds_get_matched_subscription_data(writer, reader));
    return guid && same_participant(*guid, neighbour);
  });
}

std::vector<std::string> take_strings(const Reader<ros::String>& reader) {
  std::vector<std::string> texts;
  reader.take([&](const ros::String& text, double) { texts.emplace_back(text.data); });
  return texts;
}

}  // namespace tetherplan::ros2
