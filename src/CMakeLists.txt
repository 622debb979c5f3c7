find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)
include("${PROJECT_SOURCE_DIR}/cmake/Antlr.cmake")

# clang and GCC mangle one of fmt's templates differently, so clang cannot use the system's library.
coboo_add_phase(source PUBLIC $<IF:$<CXX_COMPILER_ID:Clang>,fmt::fmt-header-only,fmt::fmt>
                PRIVATE Iconv::Iconv)
coboo_add_phase(preprocess PUBLIC coboo_source)
coboo_add_phase(syntax PUBLIC coboo_preprocess PRIVATE coboo_grammar
                RESTRICTED grammar.hpp token_feed.hpp)
coboo_add_phase(sema PUBLIC coboo_syntax coboo_runtime_headers
                RESTRICTED model.hpp conformance.hpp data_builder.hpp)
coboo_add_phase(emit/target)
coboo_add_phase(emit PUBLIC coboo_source coboo_emit_target)
coboo_add_phase(bound PUBLIC coboo_sema)
coboo_add_phase(bind PUBLIC coboo_bound coboo_emit_target coboo_syntax_restricted
                coboo_sema_restricted)
coboo_add_phase(lower/data PUBLIC coboo_bound coboo_emit)
coboo_add_phase(lower/operands PUBLIC coboo_lower_data)
coboo_add_phase(lower/statements PUBLIC coboo_lower_operands)
coboo_add_phase(lower/units PUBLIC coboo_lower_statements)
coboo_add_phase(translate PUBLIC coboo_sema coboo_emit PRIVATE coboo_bind coboo_lower_units)
coboo_add_phase(driver PUBLIC coboo_translate PRIVATE coboo_lower_data CLI11::CLI11
                nlohmann_json::nlohmann_json Threads::Threads)

cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_LIBDIR BASE_DIRECTORY "${CMAKE_INSTALL_FULL_BINDIR}"
           OUTPUT_VARIABLE bin_to_lib)
set_source_files_properties(driver/installation.cpp PROPERTIES COMPILE_DEFINITIONS
                            "COBOO_VERSION=\"${PROJECT_VERSION}\";COBOO_BIN_TO_LIB=\"${bin_to_lib}\"")

add_executable(coboo main.cpp)
set_target_properties(coboo PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
coboo_enable_warnings(coboo)
target_link_libraries(coboo PRIVATE coboo_driver)

# These two only make the executable start sooner, so each is left out where it cannot be linked.
include(CheckLinkerFlag)
check_linker_flag(CXX "LINKER:--wrap=no_such_function" COBOO_LINKER_WRAPS)
if(COBOO_LINKER_WRAPS)
  target_sources(coboo PRIVATE launch/remembered_casts.cpp)
  target_link_options(coboo PRIVATE "LINKER:--wrap=__dynamic_cast")
endif()
set(static_libraries -static-libstdc++ -static-libgcc "LINKER:--as-needed")
check_linker_flag(CXX "${static_libraries}" COBOO_LINKS_LIBSTDCXX_STATICALLY)
if(COBOO_LINKS_LIBSTDCXX_STATICALLY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU"
   AND fmt_VERSION_MAJOR EQUAL 9)
  target_sources(coboo PRIVATE launch/fmt_functions.cpp)
  target_link_options(coboo PRIVATE ${static_libraries})
endif()
