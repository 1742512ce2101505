find_package(CLI11 REQUIRED)

# The comparison for taut cables is a library, so that tests/bench can try it.
file(GLOB taut_sources CONFIGURE_DEPENDS taut/*.cpp)
add_library(tetherplan_bench_taut STATIC ${taut_sources})
tetherplan_configure(tetherplan_bench_taut)
target_include_directories(tetherplan_bench_taut PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(tetherplan_bench_taut PUBLIC tetherplan)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(tetherplan_bench ${sources})
tetherplan_configure(tetherplan_bench)
target_link_libraries(tetherplan_bench PRIVATE tetherplan_bench_taut CLI11::CLI11
                                               nlohmann_json::nlohmann_json)
# Nothing that is timed is in this file, and its two libraries are slow to optimise.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
