# Generates the parser at build time, as the target coboo_grammar. Generated code is tied to the
# version of the ANTLR runtime, so it is never committed. Debian's antlr4_generate() is broken.

find_package(antlr4-runtime CONFIG REQUIRED)
find_program(ANTLR4_COMMAND antlr4 REQUIRED)

set(grammar "${PROJECT_SOURCE_DIR}/grammar/ObjectCobol.g4")
set(generated "${PROJECT_BINARY_DIR}/generated")
add_custom_command(
  OUTPUT "${generated}/ObjectCobol.cpp" "${generated}/ObjectCobol.h"
  COMMAND "${ANTLR4_COMMAND}" -Werror -Dlanguage=Cpp -no-listener -no-visitor
          -package coboo_grammar -Xexact-output-dir -o "${generated}" "${grammar}"
  DEPENDS "${grammar}"
  VERBATIM)

# One header of the 4.9 runtime is not valid C++20 to clang, and so to clang-tidy. Nothing here uses
# it, so the generated parser finds a list of the runtime's headers that leaves it out.
file(READ "${ANTLR4_INCLUDE_DIR}/antlr4-runtime.h" headers)
string(REPLACE "#include \"misc/InterpreterDataReader.h\"" "" headers "${headers}")
file(CONFIGURE OUTPUT "${generated}/antlr4-runtime.h" CONTENT "${headers}" @ONLY)

add_library(coboo_grammar STATIC "${generated}/ObjectCobol.cpp")
target_include_directories(coboo_grammar SYSTEM PUBLIC "${generated}" "${ANTLR4_INCLUDE_DIR}")
target_compile_options(coboo_grammar PRIVATE -fno-char8_t -w)
target_link_libraries(coboo_grammar PUBLIC antlr4_static)
if(COBOO_FUZZ)
  # The generated parser is ANTLR's code, which the fuzzer is not here to test.
  target_compile_options(coboo_grammar PRIVATE -fno-sanitize=all)
endif()
