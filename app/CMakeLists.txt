add_compile_definitions(LAMBENT_VERSION="${PROJECT_VERSION}")

file(GLOB cli CONFIGURE_DEPENDS cli/*.cpp)
add_executable(lambent-cli ${cli})
target_link_libraries(lambent-cli PRIVATE lambent-paint CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)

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

# The linker keeps one copy of each template, so compiling any of this with fewer optimisations slows the engines too.
group_sources(lambent-cli 30000)
group_sources(lambent-workbench 50000)
precompile_headers(lambent-workbench PRIVATE ${standard_headers} <QBoxLayout> <QUndoStack> <QWidget>)
