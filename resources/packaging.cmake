# The Debian packages that ./dev package makes: lambent has the programs, and lambent-dev the library.

set(LAMBENT_MAINTAINER "The Lambent project <lambent@packages.invalid>" CACHE STRING
    "Who answers for the Debian packages; the default address receives no mail")

# Debian wants these two files in every package. The history is in git, so the log has one entry.
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${PROJECT_BINARY_DIR}/changelog
    "lambent (${PROJECT_VERSION}) unstable; urgency=medium\n\n  * Built from the source.\n\n -- ${LAMBENT_MAINTAINER}  ${now}\n")
compress(${PROJECT_BINARY_DIR}/changelog changelog.gz)
foreach(pair "programs;lambent" "library;lambent-dev")
    list(GET pair 0 component)
    list(GET pair 1 package)
    install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/${package} RENAME copyright COMPONENT ${component})
    install(FILES ${PROJECT_BINARY_DIR}/changelog.gz DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/${package} COMPONENT ${component})
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME lambent)
set(CPACK_PACKAGE_CONTACT ${LAMBENT_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for proof nets and type-logical grammar")
set(CPACK_COMPONENTS_ALL programs library)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME lambent)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION "Link axioms by hand while impossible links are pruned, step through charts as
they fill, parse with your own lexicon, and export figures for LaTeX.")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# No library names these: Qt's platform and Graphviz are loaded at run time, and figures are set in Latin Modern.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "qt6-qpa-plugins, libgvc6, fonts-lmodern, fonts-dejavu-core")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SUGGESTS "texlive-latex-recommended, texlive-pictures, texlive-science, graphviz")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME lambent-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "This package has the engines as a static C++ library, with its headers and its
CMake package. It needs no Qt.")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libexpat1-dev, libgmp-dev, libutf8proc-dev, pkgconf")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_RECOMMENDS libgvc6)
include(CPack)
