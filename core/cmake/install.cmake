include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/peerstab)
install(TARGETS peerstab EXPORT peerstabTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/peerstab
  FILES_MATCHING PATTERN *.hpp PATTERN cmake EXCLUDE)
install(EXPORT peerstabTargets NAMESPACE peerstab:: DESTINATION ${package_folder})

configure_file(core/cmake/peerstabConfig.cmake.in peerstabConfig.cmake @ONLY)
write_basic_package_version_file(peerstabConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES core/cmake/peerstabHeaders.cmake
  ${PROJECT_BINARY_DIR}/peerstabConfig.cmake ${PROJECT_BINARY_DIR}/peerstabConfigVersion.cmake
  DESTINATION ${package_folder})
