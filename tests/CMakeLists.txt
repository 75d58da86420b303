find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test-support STATIC ${support})
target_link_libraries(test-support PUBLIC lambent-core Qt6::Test)
target_compile_definitions(test-support PUBLIC
    SOURCE_DIR="${PROJECT_SOURCE_DIR}" BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
group_sources(test-support 30000)

# Only its precompiled header is used, by every test program.
file(CONFIGURE OUTPUT nothing.cpp CONTENT "")
set(test_optimisation $<IF:$<BOOL:${LAMBENT_SANITIZE}>,-O0,-O1>)
add_library(test-headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/nothing.cpp)
target_compile_options(test-headers PRIVATE ${test_optimisation})
target_link_libraries(test-headers PRIVATE test-support)
precompile_headers(test-headers PRIVATE ${standard_headers} <QTest>)

# Each *_test.cpp of a folder is one Qt Test program.
function(add_tests folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(source ${sources})
        cmake_path(GET source STEM name)
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
        target_compile_options(${name} PRIVATE ${test_optimisation})
        target_link_libraries(${name} PRIVATE test-support ${ARGN})
        if(NOT ARGN) # with widgets, <QTest> has more in it
            precompile_headers(${name} REUSE_FROM test-headers)
        endif()
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LAMBENT_ASSERTIONS=1"
            TIMEOUT 600)
    endforeach()
endfunction()

add_tests(core)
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
endif()

add_tests(app/cli)
# These need Debian's packaging tools, TeX, NLTK or SWI-Prolog.
set_tests_properties(package_test export_test cut_cli_test manual_test nltk_test swipl_test PROPERTIES LABELS debian)
set_tests_properties(shipping_test PROPERTIES DISABLED ON) # it takes minutes; ./dev shipping runs it
set_tests_properties(export_test limits_test package_test PROPERTIES COST 1000) # the longest start first

add_library(test-driver STATIC app/workbench/driver.cpp)
target_link_libraries(test-driver PUBLIC test-support lambent-workbench)
add_tests(app/workbench test-driver)
