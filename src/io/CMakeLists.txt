tetherplan_add_sources()

# Plain library paths, so that an installed package needs no imported targets for them.
find_path(LIBYAML_INCLUDE_DIR yaml.h REQUIRED)
find_library(LIBYAML_LIBRARY yaml REQUIRED)
find_path(CLIPPER_INCLUDE_DIR polyclipping/clipper.hpp REQUIRED)
find_library(CLIPPER_LIBRARY polyclipping REQUIRED)
find_path(GEOGRAPHICLIB_INCLUDE_DIR GeographicLib/LocalCartesian.hpp REQUIRED)
find_library(GEOGRAPHICLIB_LIBRARY NAMES GeographicLib Geographic REQUIRED)  # Versions 2 and 1.
find_package(PNG REQUIRED)
target_include_directories(tetherplan SYSTEM PRIVATE ${LIBYAML_INCLUDE_DIR} ${CLIPPER_INCLUDE_DIR}
                           ${GEOGRAPHICLIB_INCLUDE_DIR} ${PNG_INCLUDE_DIRS})
target_link_libraries(tetherplan PRIVATE ${LIBYAML_LIBRARY} ${CLIPPER_LIBRARY}
                      ${GEOGRAPHICLIB_LIBRARY} ${PNG_LIBRARIES})
