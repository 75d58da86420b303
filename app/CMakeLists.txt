set_property(SOURCE cli/options.cpp workbench/main.cpp PROPERTY COMPILE_DEFINITIONS LAMBENT_VERSION="${PROJECT_VERSION}")

file(GLOB cli CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER cli EXCLUDE REGEX /options\\.cpp$)
add_executable(lambent-cli ${cli} ${CMAKE_CURRENT_SOURCE_DIR}/cli/options.cpp)
target_link_libraries(lambent-cli PRIVATE lambent-core CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)

# The command line loads this, and with it Qt, only to draw. It lies beside the program until it is installed.
add_library(lambent-typesetter MODULE cli/typesetter/typesetter.cpp)
target_link_libraries(lambent-typesetter PRIVATE lambent-paint)
file(RELATIVE_PATH to_modules ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/lambent)
set(own_folder $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>)
set_target_properties(lambent-typesetter PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
set_target_properties(lambent-cli PROPERTIES BUILD_RPATH ${own_folder} INSTALL_RPATH ${own_folder}/${to_modules})
target_compile_definitions(lambent-cli PRIVATE LAMBENT_TYPESETTER="$<TARGET_FILE_NAME:lambent-typesetter>")
add_dependencies(lambent-cli lambent-typesetter)

# All of the window but main(), so that the tests can drive it.
file(GLOB_RECURSE workbench CONFIGURE_DEPENDS workbench/*.cpp workbench/*.h)
list(FILTER workbench EXCLUDE REGEX /main\\.cpp$)
add_library(lambent-workbench STATIC ${workbench})
set_target_properties(lambent-workbench PROPERTIES AUTOMOC ON)
target_link_libraries(lambent-workbench PUBLIC lambent-views)
file(GLOB_RECURSE built_in CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/samples/* ${PROJECT_SOURCE_DIR}/docs/* ${PROJECT_SOURCE_DIR}/resources/lambent.png)
qt_add_resources(lambent-workbench built_in PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${built_in} ${PROJECT_SOURCE_DIR}/README.md)

add_executable(lambent workbench/main.cpp)
target_link_libraries(lambent PRIVATE lambent-workbench)

# CLI11 is slow to optimise, and runs once. Last in the list, it supplies no template that the other files have.
set_source_files_properties(cli/options.cpp PROPERTIES COMPILE_OPTIONS "${light_optimisation}")
link_core_first(lambent-cli PRIVATE)
group_sources(lambent-cli 80000)

target_compile_options(lambent-workbench PRIVATE ${light_optimisation})
group_sources(lambent-workbench 80000)
precompile_headers(lambent-workbench REUSE_FROM lambent-views)
target_compile_options(lambent PRIVATE ${light_optimisation})
precompile_headers(lambent REUSE_FROM lambent-views)
