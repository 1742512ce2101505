find_package(PNG REQUIRED)
tetherplan_add_tests(io PNG::PNG ${CLIPPER_LIBRARY})
target_include_directories(io_test SYSTEM PRIVATE ${CLIPPER_INCLUDE_DIR})

# Prints the table of loading times in docs/scenario.md.
add_executable(load_growth growth/main.cpp)
tetherplan_configure(load_growth)
target_link_libraries(load_growth PRIVATE tetherplan fmt::fmt)
