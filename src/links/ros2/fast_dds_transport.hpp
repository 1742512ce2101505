#pragma once

#include <memory>

#include "links/ros2/fast_dds_versions.hpp"
#include "links/ros2/reach.hpp"

namespace tetherplan::ros2 {

/// UDP on the addresses that are given, and on loopback, which lets a newcomer find this
/// participant's readers only once this participant has had time to find the newcomer's writers.
///
/// A publisher sends as soon as it knows of a reader, and `ros2 topic pub --once` ends 0.1 s later.
/// But Fast DDS waits 0.1 s before it says which writers it has, and until then their messages
/// are dropped. A reader that is prompter about itself never gets to ask for them again.
std::shared_ptr<transport::TransportDescriptorInterface> patient_udp(const Reach& reach);

}  // namespace tetherplan::ros2
