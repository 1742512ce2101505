include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tetherplan)
set(data_folder ${CMAKE_INSTALL_DATADIR}/tetherplan)

install(TARGETS tetherplan EXPORT tetherplan INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/tetherplan TYPE INCLUDE)
install(EXPORT tetherplan NAMESPACE tetherplan:: FILE tetherplan-targets.cmake
        DESTINATION ${package_folder})
write_basic_package_version_file(tetherplan-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/tetherplan-config.cmake ${PROJECT_BINARY_DIR}/tetherplan-config-version.cmake
        DESTINATION ${package_folder})

install(FILES LICENSE package.xml DESTINATION ${data_folder})
file(GLOB examples examples/*.yaml)
install(FILES ${examples} DESTINATION ${data_folder}/examples)

if(TARGET tetherplan_cli)
  install(TARGETS tetherplan_cli)
endif()
if(TARGET tetherplan_node)
  install(FILES apps/node/tetherplan.rviz DESTINATION ${data_folder})
endif()
