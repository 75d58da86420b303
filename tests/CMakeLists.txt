find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test-support STATIC ${support})
target_link_libraries(test-support PUBLIC lambent-core Qt6::Test)
target_compile_definitions(test-support PUBLIC
    SOURCE_DIR="${PROJECT_SOURCE_DIR}" BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
group_sources(test-support 100000)

# The *_test.cpp files of a folder are the suites of one program, and CTest runs each by itself.
function(add_tests program folder)
    file(GLOB suites CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    add_executable(${program} ${suites} ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
    set_target_properties(${program} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_compile_options(${program} PRIVATE $<IF:$<BOOL:${LAMBENT_SANITIZE}>,-O0,${light_optimisation}>)
    target_compile_options(${program} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>) # it takes a grouped file for a header
    target_link_libraries(${program} PRIVATE test-support ${ARGN})
    link_core_first(${program} PRIVATE)
    group_sources(${program} 130000)
    foreach(suite ${suites})
        cmake_path(GET suite STEM name)
        add_test(NAME ${name} COMMAND ${program} ${name})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LAMBENT_ASSERTIONS=1"
            TIMEOUT 600)
    endforeach()
endfunction()

add_tests(core_tests core)
if(LAMBENT_FUZZ)
    add_executable(readers_fuzz fuzz/readers_fuzz.cpp support/readers.cpp)
    target_link_libraries(readers_fuzz PRIVATE lambent-core -fsanitize=fuzzer)
else()
    add_library(readers_fuzz OBJECT fuzz/readers_fuzz.cpp) # so that it is compiled and linted
    target_link_libraries(readers_fuzz PRIVATE lambent-core)
endif()
if(NOT LAMBENT_PROGRAMS)
    return()
endif()

find_package(benchmark QUIET)
if(benchmark_FOUND)
    file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
    add_executable(lambent_bench ${benchmarks})
    set_target_properties(lambent_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(lambent_bench PRIVATE test-driver benchmark::benchmark)
    group_sources(lambent_bench 200000)
endif()

add_tests(cli_tests app/cli)
# These need Debian's packaging tools, TeX, NLTK or SWI-Prolog.
set_tests_properties(package_test export_test cut_cli_test manual_test nltk_test swipl_test PROPERTIES LABELS debian)
set_tests_properties(shipping_test PROPERTIES DISABLED ON) # it takes minutes; ./dev shipping runs it
set_tests_properties(export_test limits_test package_test PROPERTIES COST 1000) # the longest start first

add_library(test-driver STATIC app/workbench/driver.cpp)
target_link_libraries(test-driver PUBLIC test-support lambent-workbench)
add_tests(window_tests app/workbench test-driver)
