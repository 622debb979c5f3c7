add_library(coboo_runtime_headers INTERFACE)
target_include_directories(coboo_runtime_headers
                           INTERFACE "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>")
