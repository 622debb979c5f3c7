# National text and the conversion of values, as objects for libcoboo. Headers are "text/x.hpp".

file(GLOB sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/*.cpp")
add_library(coboo_text OBJECT ${sources})
set_target_properties(coboo_text PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_link_libraries(coboo_text PUBLIC coboo_runtime_headers ${CMAKE_DL_LIBS})
coboo_expose_headers(coboo_text text "${CMAKE_CURRENT_SOURCE_DIR}")
coboo_enable_warnings(coboo_text)
