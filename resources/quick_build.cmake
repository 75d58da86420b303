# Most of a compiler's time goes into the library headers. So those are precompiled, and a few neighbouring files are
# compiled as one. The private names within a layer of core, or within the window, must therefore differ.

option(LAMBENT_QUICK_BUILD "Use precompiled headers, and compile several files as one" ON)

# By default GCC collects its garbage often, to save a few hundred megabytes.
add_compile_options("$<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=400000>")

set(standard_headers <algorithm> <array> <chrono> <deque> <functional> <map> <memory> <optional> <ranges> <set> <span>
    <string> <unordered_map> <variant> <vector>)

# Those of our own headers that nearly every file includes, so that an edit to one rebuilds little more than it must.
set(core_headers core/draw/figure.h core/net/frame.h core/support/budget.h core/support/text.h)
list(TRANSFORM core_headers PREPEND ${PROJECT_SOURCE_DIR}/)

# A group holds files of one folder, two levels below the top, and of its subfolders. It has at most so many bytes: few
# enough that an edit is soon compiled. CMake leaves out a file that has options of its own.
function(group_sources target most_bytes)
    if(NOT LAMBENT_QUICK_BUILD)
        return()
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    list(FILTER sources EXCLUDE REGEX "^${PROJECT_BINARY_DIR}/")
    set(open_folder "")
    foreach(source ${sources})
        file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR} ${source})
        string(REGEX MATCH "^[^/]+/([^/]+/)?" folder ${name})
        file(SIZE ${source} size)
        if(folder STREQUAL open_folder)
            math(EXPR bytes "${bytes} + ${size}")
        endif()
        if(NOT folder STREQUAL open_folder OR bytes GREATER most_bytes)
            string(MAKE_C_IDENTIFIER ${name} group)
            set(open_folder ${folder})
            set(bytes ${size})
        endif()
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# The arguments after the target are those of target_precompile_headers().
function(precompile_headers target)
    if(LAMBENT_QUICK_BUILD AND NOT LAMBENT_SANITIZE)
        target_precompile_headers(${target} ${ARGN})
        target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>) # for ccache
    endif()
endfunction()

# For code that only waits for the user, and so need not be optimised much. The linker keeps the first copy that it meets
# of each template, so a program with such code takes all of core before it, or the engines would slow down too.
set(light_optimisation $<$<AND:$<BOOL:${LAMBENT_QUICK_BUILD}>,$<CONFIG:Release>>:-Og>)
function(link_core_first target scope)
    if(LAMBENT_QUICK_BUILD)
        target_link_options(${target} ${scope} LINKER:--whole-archive,$<TARGET_FILE:lambent-core>,--no-whole-archive)
    endif()
endfunction()
