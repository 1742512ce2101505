# The compiled half of the Python package. pip builds it, through pyproject.toml.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)

pybind11_add_module(_core NO_EXTRAS module.cpp)
tetherplan_configure(_core)
# The time goes in the library, and the binding compiles much faster with little optimisation.
target_compile_options(_core PRIVATE -Og)
target_link_libraries(_core PRIVATE tetherplan_commands)
target_link_options(_core PRIVATE LINKER:--exclude-libs,ALL LINKER:--as-needed)
set_target_properties(_core PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
foreach(library tetherplan_node tetherplan_ros_types)
  if(TARGET ${library})
    set_target_properties(${library} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  endif()
endforeach()
install(TARGETS _core DESTINATION tetherplan)

# The licences of the libraries that are compiled in, or that a self-contained wheel carries.
foreach(package libcli11-dev libfmt-dev libgeographic-dev libgeographiclib-dev libpng-dev
                libpolyclipping-dev libyaml-dev nlohmann-json3-dev)
  install(FILES /usr/share/doc/${package}/copyright DESTINATION ${SKBUILD_METADATA_DIR}/licenses
          RENAME ${package}.copyright OPTIONAL)
endforeach()
