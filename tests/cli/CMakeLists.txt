tetherplan_add_tests(cli nlohmann_json::nlohmann_json)
add_dependencies(cli_test tetherplan_cli)
target_compile_definitions(cli_test PRIVATE TETHERPLAN_PROGRAM="$<TARGET_FILE:tetherplan_cli>")
