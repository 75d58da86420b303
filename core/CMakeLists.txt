file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lambent-core STATIC ${sources})
target_include_directories(lambent-core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(lambent-core
    PRIVATE Boost::headers nlohmann_json::nlohmann_json PkgConfig::graphviz PkgConfig::utf8proc Threads::Threads)
