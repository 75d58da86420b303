file(GLOB cli CONFIGURE_DEPENDS cli/*.cpp)
add_executable(lambent-cli ${cli})
target_compile_definitions(lambent-cli PRIVATE LAMBENT_VERSION="${PROJECT_VERSION}")
target_link_libraries(lambent-cli PRIVATE lambent-core CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)
