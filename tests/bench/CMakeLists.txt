find_package(fmt REQUIRED)

add_executable(program_bench EXCLUDE_FROM_ALL program_bench.cpp measure.cpp generated_sources.cpp)
coboo_enable_warnings(program_bench)
target_link_libraries(program_bench PRIVATE fmt::fmt)
target_compile_definitions(program_bench PRIVATE COBOO_BINARY="$<TARGET_FILE:coboo>"
                           COBOO_BENCH_PROGRAMS="${CMAKE_CURRENT_SOURCE_DIR}/programs")
add_dependencies(program_bench coboo coboo_runtime coboo_gnucobol)
