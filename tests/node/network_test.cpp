#include "links/ros2/network.hpp"

#include "runtime/support.hpp"

namespace tetherplan::ros2 {
namespace {

using runtime::refuses;

TEST(DomainId, ComesFromTheFlagThenTheEnvironment) {
  setenv("ROS_DOMAIN_ID", "42", 1);
  EXPECT_EQ(domain_id({}), 42U);
  EXPECT_EQ(domain_id({.domain = "7"}), 7U);
  for (const char* bad : {"233", "-1", "4x", "1.5"}) {
    setenv("ROS_DOMAIN_ID", bad, 1);
    EXPECT_TRUE(refuses([] { domain_id({}); }, "ROS_DOMAIN_ID")) << bad;
  }
  unsetenv("ROS_DOMAIN_ID");
  EXPECT_EQ(domain_id({}), 0U);
}

TEST(Domain, ListsTheInterfacesWhenOneIsUnknown) {
  EXPECT_TRUE(refuses([] { Domain({.interfaces = {"no-such\"/><x"}}, 1); }, "(127.0.0.1)"));
}

}  // namespace
}  // namespace tetherplan::ros2
