# The ARM half of `make test-arm`.
cmake_minimum_required(VERSION 3.22)
project(cross LANGUAGES CXX)

add_subdirectory(../../.. tetherplan)

# An agent needs none of these.
get_target_property(sources tetherplan SOURCES)
list(FILTER sources EXCLUDE REGEX "/src/(check|mission|physics|report|sim)/[^/]*$")
set_target_properties(tetherplan PROPERTIES SOURCES "${sources}")

add_executable(piped_agent ../piped_agent.cpp)
target_link_libraries(piped_agent PRIVATE tetherplan::tetherplan)
