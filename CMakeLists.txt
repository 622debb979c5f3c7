cmake_minimum_required(VERSION 3.25)
project(coboo VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "Translates object-oriented COBOL into procedural COBOL")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(COBOO_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(COBOO_FUZZ "Build everything for libFuzzer, which needs clang" OFF)
option(COBOO_INSTALL "Add the rules that install and package coboo" ${PROJECT_IS_TOP_LEVEL})
option(COBOO_WERROR "Treat compiler warnings as errors" OFF)

if(COBOO_FUZZ)
  # Tracing comparisons takes most of the time, and the dictionary supplies the words anyway.
  add_compile_options(-fsanitize=address,undefined -fno-sanitize=vptr,function,pointer-overflow,alignment,object-size
                      -fno-sanitize-recover=all -fsanitize-coverage=inline-8bit-counters,pc-table)
  add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
include(cmake/Components.cmake)
add_subdirectory(runtime)
add_subdirectory(src)

# A project that takes this one as a subfolder gets what find_package(coboo) would give it.
add_executable(coboo::coboo ALIAS coboo)
add_library(coboo::runtime ALIAS coboo_runtime)
add_library(coboo::gnucobol ALIAS coboo_gnucobol)
include(cmake/CobooExecutable.cmake)

if(COBOO_INSTALL)
  include(cmake/Install.cmake)
endif()

if(COBOO_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
