# Helpers that turn a folder into a target.

function(coboo_enable_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
                         -Wno-missing-field-initializers $<$<BOOL:${COBOO_WERROR}>:-Werror>)
endfunction()

# Makes the headers that follow `folder`, or else all of that folder's, visible as "<name>/x.hpp" to
# `target` and to what links it, and to nothing else: including a header of a phase that a target
# does not depend on fails to compile.
function(coboo_expose_headers target name folder)
  set(headers ${ARGN})
  if(NOT headers)
    file(GLOB headers RELATIVE "${folder}" CONFIGURE_DEPENDS "${folder}/*.hpp" "${folder}/*.def")
  endif()
  string(REGEX REPLACE "^coboo_" "${PROJECT_BINARY_DIR}/headers/" root ${target})
  file(REMOVE_RECURSE "${root}")
  file(MAKE_DIRECTORY "${root}/${name}")
  foreach(header IN LISTS headers)
    file(CREATE_LINK "${folder}/${header}" "${root}/${name}/${header}" SYMBOLIC)
  endforeach()
  get_target_property(type ${target} TYPE)
  if(type STREQUAL "INTERFACE_LIBRARY")
    target_include_directories(${target} INTERFACE "$<BUILD_INTERFACE:${root}>")
  else()
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${root}>")
  endif()
endfunction()

# A static library from the sources in the folder `path`: coboo_lower_data from lower/data. The
# RESTRICTED headers are seen only by what links coboo_<name>_restricted.
function(coboo_add_phase path)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "PUBLIC;PRIVATE;RESTRICTED")
  string(REPLACE "/" "_" name ${path})
  set(folder "${CMAKE_CURRENT_SOURCE_DIR}/${path}")
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  file(GLOB headers RELATIVE "${folder}" CONFIGURE_DEPENDS "${folder}/*.hpp" "${folder}/*.def")
  add_library(coboo_${name} STATIC ${sources})
  if(arg_RESTRICTED)
    list(REMOVE_ITEM headers ${arg_RESTRICTED})
    add_library(coboo_${name}_restricted INTERFACE)
    coboo_expose_headers(coboo_${name}_restricted ${path} "${folder}" ${arg_RESTRICTED})
    list(APPEND arg_PRIVATE coboo_${name}_restricted)
  endif()
  coboo_expose_headers(coboo_${name} ${path} "${folder}" ${headers})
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
