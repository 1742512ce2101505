tetherplan_add_sources()

#The viewer's files go into the library as they are, so building needs no JavaScript tools.
set(viewer ${PROJECT_SOURCE_DIR}/viewer)
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${viewer}
     ${viewer}/src/*.js ${viewer}/page/* ${viewer}/third_party/*)
list(TRANSFORM files PREPEND ${viewer}/ OUTPUT_VARIABLE paths)
set(source ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
add_custom_command(
  OUTPUT ${source}
  COMMAND ${CMAKE_COMMAND} -DROOT=${viewer} "-DFILES=${files}" -DOUTPUT=${source}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake
  DEPENDS ${paths} embed.cmake
  COMMENT "Embedding the viewer"
  VERBATIM)
add_custom_target(tetherplan_viewer DEPENDS ${source})
add_dependencies(tetherplan tetherplan_viewer)
target_sources(tetherplan PRIVATE ${source})
