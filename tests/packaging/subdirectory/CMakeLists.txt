# A user's project that has tetherplan's source inside it.
cmake_minimum_required(VERSION 3.22)
project(parent LANGUAGES CXX)

add_subdirectory(../../.. tetherplan)

add_executable(own_loop ../../../examples/own_loop/main.cpp)
target_link_libraries(own_loop PRIVATE tetherplan::tetherplan)
