# A program of your own on Lambent's engines. With the package lambent-dev, or after cmake --install:
#   cmake -S . -B build [-DCMAKE_PREFIX_PATH=PREFIX] && cmake --build build
# Or from Lambent's git repository, which is then built too:
#   cmake -S . -B build -DLAMBENT_GIT=URL && cmake --build build
cmake_minimum_required(VERSION 3.25)
project(Example CXX)

if(LAMBENT_GIT)
    include(FetchContent)
    set(LAMBENT_TAG main CACHE STRING "The branch or commit to fetch")
    FetchContent_Declare(Lambent GIT_REPOSITORY ${LAMBENT_GIT} GIT_TAG ${LAMBENT_TAG})
    FetchContent_MakeAvailable(Lambent)
else()
    find_package(Lambent REQUIRED)
endif()
add_executable(example example.cpp)
target_link_libraries(example PRIVATE Lambent::core)
