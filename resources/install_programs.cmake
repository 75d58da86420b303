# Where cmake --install puts the programs, and the Debian package that ./dev package makes of them.

install(TARGETS lambent lambent-cli COMPONENT programs)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
install(DIRECTORY samples DESTINATION ${CMAKE_INSTALL_DATADIR}/lambent)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES resources/lambent.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/lambent.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/lambent.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES resources/lambent.png DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/128x128/apps)
foreach(page lambent.1 lambent-cli.1)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS resources/${page})
    execute_process(COMMAND gzip -9nc ${PROJECT_SOURCE_DIR}/resources/${page} OUTPUT_FILE ${PROJECT_BINARY_DIR}/${page}.gz
        COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${PROJECT_BINARY_DIR}/${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME lambent)
set(CPACK_PACKAGE_CONTACT "The Lambent project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for proof nets and type-logical grammar")
set(CPACK_PACKAGE_DESCRIPTION "Link axioms by hand while impossible links are pruned, step through charts as
they fill, parse with your own lexicon, and export figures for LaTeX.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};programs;/")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# No library names these: Qt loads its platform at run time, and figures are set in Latin Modern.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-lmodern, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "texlive-latex-recommended, texlive-pictures, texlive-science, graphviz")
include(CPack)
