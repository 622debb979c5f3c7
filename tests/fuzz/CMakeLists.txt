add_library(coboo_fuzzing STATIC translate_bytes.cpp)
coboo_enable_warnings(coboo_fuzzing)
target_link_libraries(coboo_fuzzing PUBLIC coboo_translate)

add_executable(fuzz_tests replay_test.cpp)
coboo_enable_warnings(fuzz_tests)
target_compile_definitions(fuzz_tests PRIVATE
                           COBOO_FINDINGS="${CMAKE_CURRENT_SOURCE_DIR}/findings")
target_link_libraries(fuzz_tests PRIVATE coboo_fuzzing GTest::gtest_main)
gtest_discover_tests(fuzz_tests DISCOVERY_MODE PRE_TEST)

if(COBOO_FUZZ)
  add_executable(fuzz_translator fuzz_translator.cpp)
  target_link_options(fuzz_translator PRIVATE -fsanitize=fuzzer)
  target_link_libraries(fuzz_translator PRIVATE coboo_fuzzing)
else()
  # Only so that it keeps compiling, and is linted.
  add_library(fuzz_translator OBJECT fuzz_translator.cpp)
endif()
coboo_enable_warnings(fuzz_translator)
