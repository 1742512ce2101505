# This computer's half of `make test-arm`.
add_executable(piped_agent piped_agent.cpp)
tetherplan_configure(piped_agent)
target_compile_options(piped_agent PRIVATE -O0)
target_link_libraries(piped_agent PRIVATE tetherplan)
