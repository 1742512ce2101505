cmake_minimum_required(VERSION 3.22)
project(own_loop LANGUAGES CXX)

find_package(tetherplan 1.0 REQUIRED)

add_executable(own_loop main.cpp)
target_link_libraries(own_loop PRIVATE tetherplan::tetherplan)
