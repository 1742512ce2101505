# The runtime's link to a PX4 or ArduPilot autopilot. It is compiled only for what links to it.
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  return()
endif()
find_package(Threads REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(tetherplan_mavlink STATIC EXCLUDE_FROM_ALL ${sources})
tetherplan_configure(tetherplan_mavlink)
target_include_directories(tetherplan_mavlink SYSTEM PUBLIC ${PROJECT_SOURCE_DIR}/third_party)
target_link_libraries(tetherplan_mavlink PUBLIC tetherplan_runtime Threads::Threads
                      PRIVATE fmt::fmt)
set_target_properties(tetherplan_mavlink PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden)
