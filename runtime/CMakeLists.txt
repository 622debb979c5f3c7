add_library(coboo_runtime_headers INTERFACE)
target_include_directories(coboo_runtime_headers
                           INTERFACE "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")

# Every INVOKE runs through the runtime, so it is optimized whatever the build type.
add_compile_options($<$<NOT:$<CONFIG:Release>>:-O2> -fno-plt)

# The objects of libcoboo that come from the folder <name>.
function(coboo_add_runtime_part name)
  set(folder "${CMAKE_CURRENT_SOURCE_DIR}/${name}")
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  add_library(coboo_${name} OBJECT ${sources})
  set_target_properties(coboo_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON
                        CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  target_link_libraries(coboo_${name} PUBLIC ${ARGN})
  coboo_expose_headers(coboo_${name} ${name} "${folder}")
  coboo_enable_warnings(coboo_${name})
endfunction()

add_subdirectory(text)
# GCC 12 sees an uninitialized use in the move constructor of std::u16string, where there is none.
target_compile_options(coboo_text PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
add_subdirectory(gnucobol)
coboo_add_runtime_part(core coboo_text)
coboo_add_runtime_part(collections coboo_core)

add_library(coboo_runtime SHARED)
target_link_libraries(coboo_runtime PRIVATE coboo_text coboo_core coboo_collections
                      PUBLIC coboo_runtime_headers)
set(exports "${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
set_target_properties(coboo_runtime PROPERTIES OUTPUT_NAME coboo SOVERSION 1 LINK_DEPENDS "${exports}"
                      LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
# Objects outlive the module that first loaded the library, so it is never unloaded.
target_link_options(coboo_runtime PRIVATE "LINKER:--version-script=${exports}" "LINKER:-z,nodelete"
                    "LINKER:-z,defs")
