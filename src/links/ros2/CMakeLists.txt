# The runtime's links on ROS 2's topics. They are built when Cyclone DDS is found, unless
# TETHERPLAN_NODE says otherwise.
if(NOT DEFINED TETHERPLAN_NODE OR TETHERPLAN_NODE)
  find_program(TETHERPLAN_IDLC idlc)
  if(TETHERPLAN_IDLC AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    find_package(CycloneDDS 0.10 QUIET)
  endif()
endif()
option(TETHERPLAN_NODE "Build the ROS 2 node, which needs Cyclone DDS" ${CycloneDDS_FOUND})
if(NOT TETHERPLAN_NODE)
  message(STATUS "tetherplan: building without the ROS 2 node")
  return()
endif()
if(NOT CycloneDDS_FOUND)
  message(FATAL_ERROR "The node needs Linux and Cyclone DDS 0.10 (cyclonedds-dev and "
                      "cyclonedds-tools). Install it, or pass -DTETHERPLAN_NODE=OFF.")
endif()
find_package(Threads REQUIRED)

# ROS 2 matches types by name, so the endpoints carry no XTypes description.
idlc_generate(TARGET tetherplan_ros_idl FILES ros_types.idl NO_TYPE_INFO
              FEATURES case-sensitive WARNINGS no-implicit-extensibility)
add_library(tetherplan_ros_types STATIC)
target_link_libraries(tetherplan_ros_types PRIVATE tetherplan_ros_idl PUBLIC CycloneDDS::ddsc)
target_include_directories(tetherplan_ros_types SYSTEM INTERFACE ${CMAKE_CURRENT_BINARY_DIR})

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(tetherplan_ros2 STATIC ${sources})
tetherplan_configure(tetherplan_ros2)
target_link_libraries(tetherplan_ros2 PUBLIC tetherplan_runtime tetherplan_ros_types
                      Threads::Threads PRIVATE fmt::fmt)
set_target_properties(tetherplan_ros2 tetherplan_ros_types PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden C_VISIBILITY_PRESET hidden)
