cmake_minimum_required(VERSION 3.22)
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  # The level that the docs' figures are measured at. `project` would otherwise choose -O3.
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Flags of release builds")
endif()
project(tetherplan VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Motion planning for teams of tethered robots")

option(TETHERPLAN_BUILD_TOOL "Build the tetherplan command" ${PROJECT_IS_TOP_LEVEL})
option(TETHERPLAN_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(TETHERPLAN_BUILD_TESTS "Build the tests and benchmarks" OFF)
option(TETHERPLAN_FUZZ "Build the fuzzers, which need clang" OFF)
option(TETHERPLAN_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(TETHERPLAN_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(TETHERPLAN_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

# Gives one of the project's own targets its warnings and private headers.
function(tetherplan_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  # Without contraction, x86-64 and ARM round alike, so peers reach the same verdicts.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wno-missing-field-initializers
                         -ffp-contract=off -fno-math-errno
                         $<$<BOOL:${TETHERPLAN_WERROR}>:-Werror>)
endfunction()

# Adds every source file of the calling folder to the library.
function(tetherplan_add_sources)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  target_sources(tetherplan PRIVATE ${sources})
endfunction()

find_package(fmt)
find_package(nlohmann_json)
if(NOT (fmt_FOUND AND nlohmann_json_FOUND))
  message(FATAL_ERROR "Libraries that tetherplan needs are missing. On Debian or Ubuntu, run "
                      "`scripts/install-packages build` in a clone, or see docs/cpp.md.")
endif()

add_library(tetherplan STATIC src/version.cpp)
add_library(tetherplan::tetherplan ALIAS tetherplan)
tetherplan_configure(tetherplan)
set_target_properties(tetherplan PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden)
target_include_directories(tetherplan PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(tetherplan PRIVATE fmt::fmt
                      $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
set_source_files_properties(src/version.cpp PROPERTIES
                            COMPILE_DEFINITIONS TETHERPLAN_VERSION="${PROJECT_VERSION}")

foreach(part geometry trajectory io world cable route local protocol coordination estimate agent
             mission physics check report sim)
  add_subdirectory(src/${part})
endforeach()

if(TETHERPLAN_BUILD_TOOL)
  add_subdirectory(src/runtime)
  add_subdirectory(src/links/mavlink)
  add_subdirectory(src/links/ros2)
  add_subdirectory(apps/node)
  add_subdirectory(apps/cli)
endif()
if(SKBUILD)
  add_subdirectory(python)
elseif(TETHERPLAN_INSTALL)
  include(cmake/install.cmake)
endif()
if(TETHERPLAN_FUZZ)
  add_subdirectory(fuzz)
endif()
if(TETHERPLAN_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
