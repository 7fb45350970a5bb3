# The command and the unit tests.
file(GLOB command_sources CONFIGURE_DEPENDS src/cli/*.cpp)
add_executable(pleach ${command_sources})
target_link_libraries(pleach PRIVATE pleach_sim pleach_marker cli11 json)
target_compile_definitions(pleach PRIVATE PLEACH_VERSION="${PROJECT_VERSION}")
set_target_properties(pleach PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/../bin)
set_source_files_properties(src/cli/main.cpp PROPERTIES COMPILE_OPTIONS -O0) # CLI11 compiles slowly.
install(TARGETS pleach)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS tests/*.cpp)
add_executable(unit_tests EXCLUDE_FROM_ALL ${test_sources})
target_link_libraries(unit_tests PRIVATE pleach_studio pleach_marker catch2)
target_include_directories(unit_tests PRIVATE tests)
target_compile_options(unit_tests PRIVATE -O0)
target_compile_definitions(unit_tests PRIVATE PLEACH_ROOT="${PROJECT_SOURCE_DIR}")
target_precompile_headers(unit_tests PRIVATE <catch_amalgamated.hpp> <glm/glm.hpp> <fmt/core.h>)
