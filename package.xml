<?xml version="1.0"?>
<package format="3">
  <name>tetherplan</name>
  <version>1.0.0</version>
  <description>Motion planning for teams of tethered robots</description>
  <!-- The format requires an address. This one receives no mail. -->
  <maintainer email="tetherplan@example.org">The tetherplan authors</maintainer>
  <license file="LICENSE">MIT</license>

  <buildtool_depend>cmake</buildtool_depend>

  <build_depend>cli11</build_depend>
  <build_depend>nlohmann-json-dev</build_depend>
  <depend>cyclonedds</depend>
  <depend condition="$ROS_DISTRO &lt; kilted">fastrtps</depend>
  <depend condition="$ROS_DISTRO >= kilted">fastdds</depend>
  <depend>fmt</depend>
  <depend>geographiclib</depend>
  <depend>libpng-dev</depend>
  <depend>libssl-dev</depend>
  <!-- Clipper. Where rosdep has no rule for it, as on Debian 12, install libpolyclipping-dev. -->
  <depend>polyclipping-dev</depend>
  <depend>yaml</depend>

  <export>
    <build_type>cmake</build_type>
  </export>
</package>
