file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lambent-core STATIC ${sources})
target_include_directories(lambent-core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(lambent-core PUBLIC cxx_std_20)
target_link_libraries(lambent-core
    PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
    EXPAT::EXPAT PkgConfig::gmp PkgConfig::graphviz PkgConfig::utf8proc Threads::Threads)

# Every sequent of a corpus goes through these.
set_source_files_properties(focus/ordered.cpp logic/lexer.cpp logic/parse.cpp logic/print.cpp chart/forest.cpp net/frame.cpp
    net/sequentialise.cpp proof/checker.cpp PROPERTIES COMPILE_OPTIONS $<$<NOT:$<BOOL:${LAMBENT_SANITIZE}>>:$<$<CONFIG:Release>:-O3>>)

# Instrumenting the library headers once for a folder, and not for each file, saves most of the time.
if(LAMBENT_SANITIZE)
    set_target_properties(lambent-core PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
    endforeach()
endif()
