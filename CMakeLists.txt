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
option(COBOO_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Components.cmake)
add_subdirectory(runtime)
add_subdirectory(src)

if(COBOO_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
