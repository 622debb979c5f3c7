# Each of these runs with every compiler at hand that has what it needs.

function(coboo_test_files name script)
  add_test(NAME ObjectFiles.${name}
           COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/each-compiler" "$<TARGET_FILE:coboo>"
                   "${CMAKE_CURRENT_SOURCE_DIR}/${script}" ${ARGN})
endfunction()

coboo_test_files(Sequential compare VARYING)
coboo_test_files(LineSequential compare LINES)
coboo_test_files(Linage compare LINES LINAGE)
coboo_test_files(Relative compare RELATIVE)
coboo_test_files(RelativeWithoutKey compare UNKEYED)
coboo_test_files(Indexed compare INDEXED VARYING)
coboo_test_files(Misuse misuse)
