find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(tetherplan_bench ${sources})
tetherplan_configure(tetherplan_bench)
target_link_libraries(tetherplan_bench PRIVATE tetherplan CLI11::CLI11 nlohmann_json::nlohmann_json)
# Nothing that is timed is in this file, and its two libraries are slow to optimise.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
