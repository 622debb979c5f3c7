# Helpers that turn a folder into a target.

function(coboo_enable_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
                         -Wno-missing-field-initializers $<$<BOOL:${COBOO_WERROR}>:-Werror>)
endfunction()

# Makes the headers of `folder` visible as "<name>/x.hpp" to `target` and to what links it, and to
# nothing else: including a header of a phase that a target does not depend on fails to compile.
function(coboo_expose_headers target name folder)
  set(root "${PROJECT_BINARY_DIR}/headers/${name}")
  file(MAKE_DIRECTORY "${root}")
  file(CREATE_LINK "${folder}" "${root}/${name}" SYMBOLIC)
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${root}>")
endfunction()

# The static library coboo_<name>, from the sources in the folder <name>.
function(coboo_add_phase name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "PUBLIC;PRIVATE")
  set(folder "${CMAKE_CURRENT_SOURCE_DIR}/${name}")
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  add_library(coboo_${name} STATIC ${sources})
  coboo_expose_headers(coboo_${name} ${name} "${folder}")
  coboo_enable_warnings(coboo_${name})
  # -O2 compiles in less time than -O3. GCC 12 sees overlaps in std::string's
  # operator+ that are not there (its bug 105329).
  target_compile_options(coboo_${name} PRIVATE $<$<CONFIG:Release>:-O2>
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  target_link_libraries(coboo_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()

# The GoogleTest program <name>_tests, from the sources in the folder <name>.
function(coboo_add_tests name)
  file(GLOB sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/${name}/*.cpp")
  if(NOT sources)
    return()
  endif()
  add_executable(${name}_tests ${sources})
  coboo_enable_warnings(${name}_tests)
  target_link_libraries(${name}_tests PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
  gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST)
endfunction()
