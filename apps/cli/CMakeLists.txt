# The commands are a library, so that the Python package can ship the same tool.
find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(tetherplan_commands STATIC ${sources})
tetherplan_configure(tetherplan_commands)
set_target_properties(tetherplan_commands PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden)
target_include_directories(tetherplan_commands PUBLIC ${PROJECT_SOURCE_DIR}/apps)
target_link_libraries(tetherplan_commands PUBLIC tetherplan PRIVATE CLI11::CLI11 fmt::fmt)
if(TARGET tetherplan_node)
  target_link_libraries(tetherplan_commands PRIVATE tetherplan_node)
  set_source_files_properties(node.cpp PROPERTIES COMPILE_DEFINITIONS TETHERPLAN_HAS_NODE)
else()
  set_source_files_properties(node.cpp PROPERTIES
                              COMPILE_DEFINITIONS "TETHERPLAN_NO_NODE=\"${TETHERPLAN_NO_NODE}\"")
endif()
# Flags are parsed once, and optimising the parser triples its compile time.
set_source_files_properties(cli.cpp PROPERTIES COMPILE_OPTIONS -O0)

add_executable(tetherplan_cli main.cpp)
tetherplan_configure(tetherplan_cli)
set_target_properties(tetherplan_cli PROPERTIES OUTPUT_NAME tetherplan)
target_link_libraries(tetherplan_cli PRIVATE tetherplan_commands)
