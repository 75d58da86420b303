# Where cmake --install puts the library, its headers and its CMake package.
include(CMakePackageConfigHelpers)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Lambent)
set_target_properties(lambent-core PROPERTIES EXPORT_NAME core)
install(TARGETS lambent-core EXPORT LambentTargets
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} ${CMAKE_INSTALL_INCLUDEDIR}/lambent)
install(CODE "set(source_dir [[${PROJECT_SOURCE_DIR}]])
    set(include_dir [[${CMAKE_INSTALL_INCLUDEDIR}]])")
install(SCRIPT resources/install_headers.cmake)
install(EXPORT LambentTargets NAMESPACE Lambent:: DESTINATION ${package_folder})
write_basic_package_version_file(LambentConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES resources/LambentConfig.cmake ${PROJECT_BINARY_DIR}/LambentConfigVersion.cmake DESTINATION ${package_folder})
