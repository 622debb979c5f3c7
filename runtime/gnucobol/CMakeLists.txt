# libcoboo-gnucobol: the part of the runtime that knows GnuCOBOL's. It finds libcob in the running
# process, so that one binary serves each version that it supports.

file(GLOB sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/*.cpp")
list(APPEND sources libcob_layout.c)
add_library(coboo_gnucobol SHARED ${sources})
set_target_properties(coboo_gnucobol PROPERTIES
                      OUTPUT_NAME coboo-gnucobol SOVERSION 1
                      LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib"
                      C_VISIBILITY_PRESET hidden CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_link_libraries(coboo_gnucobol PRIVATE coboo_runtime_headers ${CMAKE_DL_LIBS})
# libcob keeps pointers into this library after the modules that loaded it are cancelled.
target_link_options(coboo_gnucobol PRIVATE "LINKER:-z,nodelete")
coboo_enable_warnings(coboo_gnucobol)

# coboo finds these beside the libraries, in the build folder as in an installation.
foreach(name libcob_layout.c libcob_layout.h)
  configure_file(${name} "${PROJECT_BINARY_DIR}/lib/coboo/${name}" COPYONLY)
endforeach()
