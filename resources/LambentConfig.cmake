# find_package(Lambent) gives the target Lambent::core, a static library that needs these.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(EXPAT)
find_dependency(Iconv)
find_dependency(PkgConfig)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(gmp REQUIRED IMPORTED_TARGET gmp)
include(${CMAKE_CURRENT_LIST_DIR}/LambentTargets.cmake)
