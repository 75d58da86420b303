# Installs the library's headers. It runs during cmake --install, with source_dir and include_dir set.
#
#   lambent/*.h        the public interface, from core/api
#   lambent/core/…     the paths that were released, written from released_headers.txt
#   lambent/detail/…   those of today's headers that these two need; their paths may change with any release
cmake_policy(VERSION 3.25)
cmake_path(ABSOLUTE_PATH include_dir BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")

# Installs one header, and notes in `needed` the files of core that it includes.
function(install_header name text)
    string(REGEX MATCHALL "#include \"core/[^\"]+" includes "${text}")
    list(TRANSFORM includes REPLACE "#include \"core/" "")
    set(needed ${needed} ${includes} PARENT_SCOPE)
    string(REGEX REPLACE "#include \"core/([^\"]+)\"" "#include <lambent/detail/\\1>" text "${text}")
    set(path "${include_dir}/lambent/${name}")
    set(before "")
    if(EXISTS "$ENV{DESTDIR}${path}")
        file(READ "$ENV{DESTDIR}${path}" before)
    endif()
    if(NOT before STREQUAL text) # or every program that includes it would be rebuilt
        file(WRITE "$ENV{DESTDIR}${path}" "${text}")
    endif()
    set(CMAKE_INSTALL_MANIFEST_FILES ${CMAKE_INSTALL_MANIFEST_FILES} "${path}" PARENT_SCOPE)
endfunction()

file(GLOB public RELATIVE "${source_dir}/core/api/lambent" "${source_dir}/core/api/lambent/*.h")
foreach(name ${public})
    file(READ "${source_dir}/core/api/lambent/${name}" text)
    install_header(${name} "${text}")
endforeach()

file(READ "${source_dir}/resources/released_headers.txt" table)
string(REPLACE ";" "@semicolon@" table "${table}") # it would split an entry of the list
string(REGEX MATCHALL "\ncore/[^\n]+(\n    [^\n]+)*" entries "${table}")
foreach(entry IN LISTS entries)
    string(REGEX MATCH "^\n([^ ]+) = ([^|]+) [|]([^\n]*)(.*)$" whole "${entry}")
    set(name ${CMAKE_MATCH_1})
    set(today "${CMAKE_MATCH_2}")
    set(included "${CMAKE_MATCH_3}")
    string(REPLACE "@semicolon@" ";" aliases "${CMAKE_MATCH_4}")
    string(REGEX REPLACE "([^ ]+) ?" "#include \"core/\\1\"\n" today "${today}")
    string(REGEX REPLACE " (core/[^ ]+)" " <lambent/\\1>" included "${included}")
    string(REPLACE " " "\n#include " included "${included}")
    if(NOT aliases STREQUAL "")
        set(aliases "\nnamespace lambent {${aliases}\n}\n")
    endif()
    install_header(${name} "#pragma once\n// Kept for programs that were written for an earlier release.\n${included}\n${today}${aliases}")
endforeach()

set(installed "")
while(needed)
    list(POP_FRONT needed name)
    if(NOT name IN_LIST installed)
        list(APPEND installed ${name})
        file(READ "${source_dir}/core/${name}" text)
        install_header(detail/${name} "${text}")
    endif()
endwhile()
message(STATUS "Installing: $ENV{DESTDIR}${include_dir}/lambent")
