# One robot's process. It needs no transport, and is compiled only for what links to it.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(tetherplan_runtime STATIC EXCLUDE_FROM_ALL ${sources})
tetherplan_configure(tetherplan_runtime)
target_link_libraries(tetherplan_runtime PUBLIC tetherplan
                      PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
set_target_properties(tetherplan_runtime PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden)
