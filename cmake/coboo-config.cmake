if(CMAKE_VERSION VERSION_LESS 3.20)
  set(coboo_FOUND FALSE)
  set(coboo_NOT_FOUND_MESSAGE "coboo_add_executable() needs CMake 3.20 or later")
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/coboo-targets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/CobooExecutable.cmake")
