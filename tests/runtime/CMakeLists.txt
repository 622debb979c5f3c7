option(COBOO_SANITIZED_TESTS "Also run the runtime's tests under ASan and UBSan" OFF)
find_package(rapidcheck REQUIRED)

set(runtime_parts coboo_text coboo_core coboo_collections)
file(GLOB test_sources CONFIGURE_DEPENDS *.cpp support/*.cpp)

add_library(runtime_test_module MODULE modules/shelved.cpp)
set_target_properties(runtime_test_module PROPERTIES PREFIX "" OUTPUT_NAME Shelved)
target_link_libraries(runtime_test_module PRIVATE coboo_runtime_headers)

# The runtime is linked in as objects, so that the linker can make its allocations fail.
function(coboo_add_runtime_tests name)
  add_executable(${name} ${test_sources} ${ARGN})
  coboo_enable_warnings(${name})
  set_target_properties(${name} PROPERTIES ENABLE_EXPORTS ON)
  target_include_directories(${name} PRIVATE .)
  target_compile_definitions(${name} PRIVATE MODULE_FOLDER="$<TARGET_FILE_DIR:runtime_test_module>")
  target_link_libraries(${name} PRIVATE coboo_runtime_headers rapidcheck GTest::gmock
                        GTest::gtest_main ${CMAKE_DL_LIBS})
  target_link_options(${name} PRIVATE "LINKER:--wrap=malloc,--wrap=realloc")
  add_dependencies(${name} runtime_test_module)
  add_test(NAME ${name}.stressed COMMAND ${name})
  set_tests_properties(${name}.stressed PROPERTIES ENVIRONMENT COBOO_GC=stress)
endfunction()

coboo_add_runtime_tests(runtime_tests)
target_link_libraries(runtime_tests PRIVATE ${runtime_parts})
gtest_discover_tests(runtime_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)

if(COBOO_SANITIZED_TESTS)
  list(TRANSFORM runtime_parts REPLACE ".+" "$<TARGET_PROPERTY:\\0,SOURCES>" OUTPUT_VARIABLE sources)
  coboo_add_runtime_tests(runtime_sanitized_tests ${sources})
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_include_directories(runtime_sanitized_tests PRIVATE "${PROJECT_SOURCE_DIR}/runtime")
  target_compile_options(runtime_sanitized_tests PRIVATE ${sanitizers} -O0 -g1)
  target_link_options(runtime_sanitized_tests PRIVATE ${sanitizers})
  add_test(NAME runtime_sanitized_tests COMMAND runtime_sanitized_tests)
endif()

add_test(NAME runtime_exports_only_its_c_functions
         COMMAND "${CMAKE_COMMAND}" "-DNM=${CMAKE_NM}" "-DLIBRARY=$<TARGET_FILE:coboo_runtime>"
                 "-DHEADER=${PROJECT_SOURCE_DIR}/runtime/include/coboo/coboo.h"
                 -P "${CMAKE_CURRENT_SOURCE_DIR}/check_exports.cmake")

find_package(benchmark QUIET)
find_program(COBOO_COBC cobc DOC "The COBOL compiler")
if(benchmark_FOUND AND COBOO_COBC)
  add_custom_command(OUTPUT loops.o DEPENDS bench/loops.cob
                     COMMAND "${COBOO_COBC}" -free -frelax-syntax-checks -O2 -c -o loops.o
                             "${CMAKE_CURRENT_SOURCE_DIR}/bench/loops.cob" VERBATIM)
  # The runtime is linked in as objects, because the time spent collecting is not in its interface.
  add_executable(runtime_bench EXCLUDE_FROM_ALL ../bench/runtime_bench.cpp support/stand_in.cpp
                 loops.o)
  coboo_enable_warnings(runtime_bench)
  set_target_properties(runtime_bench PROPERTIES ENABLE_EXPORTS ON)
  target_include_directories(runtime_bench PRIVATE .)
  target_compile_options(runtime_bench PRIVATE -O2)
  target_link_libraries(runtime_bench PRIVATE ${runtime_parts} benchmark::benchmark cob)
endif()
