#pragma once

#include <string>
#include <vector>

#include "links/ros2/certificates.hpp"

// The two documents of DDS Security. They hold in every ROS domain that can have keys.
namespace tetherplan::ros2 {

/// Admits only those with a key, and has all that they say signed and encrypted.
std::string governance_xml();

/// Lets an enclave read everything, and publish all but the `forbidden` DDS topics, so that its
/// holder's other ROS 2 programs can use it too.
/// @pre The names are made of robots' ids, which need no escaping.
std::string permissions_xml(const std::string& enclave, Validity validity,
                            const std::vector<std::string>& forbidden);

}  // namespace tetherplan::ros2
