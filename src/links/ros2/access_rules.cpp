#include "links/ros2/access_rules.hpp"

#include <fmt/format.h>

#include <array>

#include "links/ros2/keystore.hpp"

namespace tetherplan::ros2 {
namespace {

std::string domains() {
  return fmt::format("<domains><id_range><min>0</min><max>{}</max></id_range></domains>",
                     last_secure_domain);
}

std::string date(std::time_t time) {
  std::tm parts{};
  gmtime_r(&time, &parts);
  std::array<char, 32> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%S", &parts)};
}

std::string rule(const char* verdict, const char* action, const std::vector<std::string>& topics) {
  if (topics.empty()) return {};
  std::string list;
  for (const std::string& topic : topics)
    list += fmt::format("          <topic>{}</topic>\n", topic);
  return fmt::format(R"(      <{0}_rule>
        {2}
        <{1}><topics>
{3}        </topics></{1}>
      </{0}_rule>
)",
                     verdict, action, domains(), list);
}

}  // namespace

std::string governance_xml() {
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<dds>
  <domain_access_rules>
    <domain_rule>
      {}
      <allow_unauthenticated_participants>false</allow_unauthenticated_participants>
      <enable_join_access_control>true</enable_join_access_control>
      <discovery_protection_kind>ENCRYPT</discovery_protection_kind>
      <liveliness_protection_kind>ENCRYPT</liveliness_protection_kind>
      <rtps_protection_kind>SIGN</rtps_protection_kind>
      <topic_access_rules>
        <topic_rule>
          <topic_expression>*</topic_expression>
          <enable_discovery_protection>true</enable_discovery_protection>
          <enable_liveliness_protection>true</enable_liveliness_protection>
          <enable_read_access_control>true</enable_read_access_control>
          <enable_write_access_control>true</enable_write_access_control>
          <metadata_protection_kind>ENCRYPT</metadata_protection_kind>
          <data_protection_kind>ENCRYPT</data_protection_kind>
        </topic_rule>
      </topic_access_rules>
    </domain_rule>
  </domain_access_rules>
</dds>
)",
                     domains());
}

std::string permissions_xml(const std::string& enclave, Validity validity,
                            const std::vector<std::string>& forbidden) {
  // The first rule that fits decides.
  const std::string rules = rule("allow", "subscribe", {"*"}) + rule("deny", "publish", forbidden) +
                            rule("allow", "publish", {"*"});
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<dds>
  <permissions>
    <grant name="{0}">
      <subject_name>CN={0}</subject_name>
      <validity>
        <not_before>{1}</not_before>
        <not_after>{2}</not_after>
      </validity>
{3}      <default>DENY</default>
    </grant>
  </permissions>
</dds>
)",
                     enclave, date(validity.from), date(validity.until), rules);
}

}  // namespace tetherplan::ros2
