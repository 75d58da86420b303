# A program of your own on Lambent's engines:
#   cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.25)
project(Example CXX)

find_package(Lambent REQUIRED)
add_executable(example example.cpp)
target_link_libraries(example PRIVATE Lambent::core)
