# The commands that talk to robots. They join the runtime to its links.
if(NOT TARGET tetherplan_ros2)
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(tetherplan_node STATIC ${sources})
tetherplan_configure(tetherplan_node)
target_include_directories(tetherplan_node PUBLIC ${PROJECT_SOURCE_DIR}/apps)
target_link_libraries(tetherplan_node PUBLIC tetherplan_ros2 tetherplan_mavlink PRIVATE fmt::fmt)
set_target_properties(tetherplan_node PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden)

include(GNUInstallDirs)
install(FILES tetherplan.rviz DESTINATION ${CMAKE_INSTALL_DATADIR}/tetherplan)
