# Not tetherplan_add_tests: like a user's program, this one cannot see the headers in src/.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(release_test ${sources})
target_compile_options(release_test PRIVATE -O0 -Wall -Wextra
                       $<$<BOOL:${TETHERPLAN_WERROR}>:-Werror>)
target_compile_definitions(release_test PRIVATE RELEASE_DIR="${CMAKE_CURRENT_SOURCE_DIR}"
                           TETHERPLAN_PROGRAM="$<TARGET_FILE:tetherplan_cli>")
target_link_libraries(release_test PRIVATE tetherplan::tetherplan GTest::gtest_main
                      nlohmann_json::nlohmann_json)
add_dependencies(release_test tetherplan_cli)
add_test(NAME release COMMAND release_test)
