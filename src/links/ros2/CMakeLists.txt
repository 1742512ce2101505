# The runtime's links on ROS 2's topics. They are built when Cyclone DDS is found, unless
# TETHERPLAN_NODE says otherwise.
if(DEFINED TETHERPLAN_NODE AND NOT TETHERPLAN_NODE)
  set(no_node "it was configured with TETHERPLAN_NODE=OFF. Configure with -DTETHERPLAN_NODE=ON")
  message(STATUS "tetherplan: building without the ROS 2 node")
else()
  include(${CMAKE_CURRENT_SOURCE_DIR}/dependencies.cmake)
  if(no_node AND TETHERPLAN_NODE)
    message(FATAL_ERROR "The ROS 2 node cannot be built: ${no_node}. "
                        "Or pass -DTETHERPLAN_NODE=OFF.")
  elseif(no_node)
    message(WARNING "Building without the ROS 2 node: ${no_node}.")
  endif()
endif()
if(no_node)
  # For the command to say. TETHERPLAN_NODE stays unset, so that the next run looks again.
  set(TETHERPLAN_NO_NODE "${no_node}" PARENT_SCOPE)
  return()
endif()
option(TETHERPLAN_NODE "Build the ROS 2 node, which needs Cyclone DDS" ON)
find_package(Threads REQUIRED)

# ROS 2 matches types by name, so the endpoints carry no XTypes description.
idlc_generate(TARGET tetherplan_ros_idl FILES ros_types.idl NO_TYPE_INFO
              FEATURES case-sensitive WARNINGS no-implicit-extensibility)
add_library(tetherplan_ros_types STATIC)
target_link_libraries(tetherplan_ros_types PRIVATE tetherplan_ros_idl PUBLIC CycloneDDS::ddsc)
target_include_directories(tetherplan_ros_types SYSTEM INTERFACE ${CMAKE_CURRENT_BINARY_DIR})

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/fast_dds(_transport)?\\.cpp$")
add_library(tetherplan_ros2 STATIC ${sources})
tetherplan_configure(tetherplan_ros2)
target_link_libraries(tetherplan_ros2 PUBLIC tetherplan_runtime tetherplan_ros_types
                      Threads::Threads
                      PRIVATE fmt::fmt nlohmann_json::nlohmann_json OpenSSL::Crypto)
if(fast_dds)
  target_sources(tetherplan_ros2 PRIVATE fast_dds.cpp fast_dds_transport.cpp)
  target_link_libraries(tetherplan_ros2 PRIVATE ${fast_dds})
  set_source_files_properties(fast_dds.cpp fast_dds_inbox.cpp fast_dds_transport.cpp PROPERTIES
                              COMPILE_DEFINITIONS TETHERPLAN_FAST_DDS=${fast_dds_major})
else()
  message(WARNING "Fast DDS 2.6 or later was not found. ROS 2 programs on Fast DDS will not be "
                  "able to call the node's services, and it may miss a command that they publish "
                  "only once. Install libfastrtps-dev or libfastdds-dev, or source ROS 2.")
endif()
set_target_properties(tetherplan_ros2 tetherplan_ros_types PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden C_VISIBILITY_PRESET hidden)
