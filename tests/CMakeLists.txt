find_package(GTest REQUIRED)
include(GoogleTest)

# Optimizing the tests themselves costs far more time than it saves.
add_compile_options(-O0)

coboo_add_tests(source coboo_source)
coboo_add_tests(preprocess coboo_preprocess)
coboo_add_tests(syntax coboo_syntax coboo_syntax_restricted)
coboo_add_tests(sema coboo_sema coboo_sema_restricted)
coboo_add_tests(bind coboo_bind)
coboo_add_tests(lower coboo_translate coboo_bind)
target_compile_definitions(lower_tests PRIVATE
                           COBOO_SNAPSHOTS="${CMAKE_CURRENT_SOURCE_DIR}/lower/snapshots")
add_test(NAME layers COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/layers" "${PROJECT_SOURCE_DIR}/src")
add_test(NAME conformance COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/conformance"
         "${PROJECT_SOURCE_DIR}/docs/conformance.md")
coboo_add_tests(driver coboo_driver)
add_subdirectory(runtime)
add_subdirectory(text)
add_subdirectory(gnucobol)
add_subdirectory(e2e)
add_subdirectory(fuzz)
if(COBOO_INSTALL)
  add_subdirectory(package)
endif()
add_subdirectory(bench)
