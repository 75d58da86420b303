file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lambent-core STATIC ${sources})
add_library(Lambent::core ALIAS lambent-core)
target_include_directories(lambent-core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/api>)
target_compile_features(lambent-core PUBLIC cxx_std_20)
target_link_libraries(lambent-core
    PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
    EXPAT::EXPAT Iconv::Iconv PkgConfig::gmp PkgConfig::utf8proc Threads::Threads ${CMAKE_DL_LIBS})

# Graphviz is loaded when a graph is first laid out, by the name that the linker would have recorded.
foreach(part gvc cgraph)
    set(file ${part}.dll)
    if(NOT WIN32)
        find_library(graphviz_${part} ${part} HINTS ${graphviz_LIBRARY_DIRS} REQUIRED)
        file(REAL_PATH ${graphviz_${part}} file)
        string(REGEX REPLACE "(\\.so\\.[0-9]+)[.0-9]*$" "\\1" file ${file})
    endif()
    string(TOUPPER ${part} name)
    set_property(SOURCE draw/graph.cpp APPEND PROPERTY COMPILE_DEFINITIONS LAMBENT_${name}="${file}")
endforeach()
target_include_directories(lambent-core SYSTEM PRIVATE ${graphviz_INCLUDE_DIRS})

# Every sequent of a corpus, or item of a program, goes through these. With the precompiled header, GCC would optimise them less.
set_source_files_properties(engines/focus/string_chart.cpp engines/focus/strings.cpp logic/lexer.cpp logic/parse.cpp logic/print.cpp forest/forest.cpp net/frame.cpp
    net/sequentialise.cpp proof/checker.cpp rules/prolog/bindings.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
    COMPILE_OPTIONS $<$<NOT:$<BOOL:${LAMBENT_SANITIZE}>>:$<$<CONFIG:Release>:-O3>>)

# Nobody waits for one edit under the sanitizers, so there a group is a whole layer.
if(LAMBENT_SANITIZE)
    group_sources(lambent-core 1000000)
else()
    group_sources(lambent-core 80000)
endif()
precompile_headers(lambent-core PRIVATE ${standard_headers} ${core_headers})
