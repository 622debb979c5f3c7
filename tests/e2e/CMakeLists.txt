add_executable(e2e_tests case.cpp compilers.cpp forms_for_data.cpp forms_for_files.cpp
               forms_for_national.cpp forms_for_run_unit.cpp main.cpp random_items.cpp
               random_statements.cpp runner.cpp same_as_plain.cpp)
set_target_properties(e2e_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
coboo_enable_warnings(e2e_tests)
target_link_libraries(e2e_tests PRIVATE coboo_emit GTest::gtest)
target_compile_definitions(e2e_tests PRIVATE
                           COBOO_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           COBOO_BINARY="${PROJECT_BINARY_DIR}/bin/coboo")

# gtest_discover_tests() would list the cases again only after a rebuild.
set(harness "${PROJECT_BINARY_DIR}/tests/e2e_tests")
configure_file(discover.cmake.in discover.cmake @ONLY)
set_property(DIRECTORY APPEND PROPERTY
             TEST_INCLUDE_FILES "${CMAKE_CURRENT_BINARY_DIR}/discover.cmake")
