function(coboo_add_package_test name script)
  add_test(NAME package/${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/${script}"
           "${PROJECT_SOURCE_DIR}" "${PROJECT_BINARY_DIR}" ${ARGN})
  set_tests_properties(package/${name} PROPERTIES LABELS package)
endfunction()

foreach(script moved-tree pkg-config make-sample ci-sample deb fetch-content)
  coboo_add_package_test(${script} ${script})
endforeach()
coboo_add_package_test(cmake-sample-make cmake-sample "Unix Makefiles")
coboo_add_package_test(cmake-sample-ninja cmake-sample Ninja)

# It compiles all of coboo again. Only './dev test --all' runs it.
set_tests_properties(package/fetch-content PROPERTIES LABELS "package;slow" COST 1000 TIMEOUT 3600)
