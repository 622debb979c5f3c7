# These compile COBOL with $COBC, or else cobc.

set(library "$<TARGET_FILE_DIR:coboo_gnucobol>")

function(coboo_compare_files name)
  add_test(NAME ObjectFiles.${name}
           COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/compare" "${library}" ${ARGN})
endfunction()

coboo_compare_files(Sequential VARYING)
coboo_compare_files(LineSequential LINES)
coboo_compare_files(Linage LINES LINAGE)
coboo_compare_files(Relative RELATIVE)
coboo_compare_files(RelativeWithoutKey UNKEYED)
coboo_compare_files(Indexed INDEXED VARYING)
add_test(NAME ObjectFiles.Misuse COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/misuse" "${library}")
