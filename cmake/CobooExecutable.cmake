# coboo_add_executable(<name> [SOURCES] <file>...
#                      [COPY_DIRECTORIES <dir>...] [CLASS_PATH <dir>...] [DEFINES <name[=value]>...]
#                      [OPTIONS <coboo option>...] [COBC_OPTIONS <cobc option>...])
#
# Adds an ordinary executable target, made of the COBOL files and the classes that they use.

cmake_policy(PUSH)
cmake_policy(VERSION 3.20...3.25)

# A macro, because a language cannot be enabled inside a function. The C compiler does the link.
macro(coboo_add_executable)
  if(NOT CMAKE_C_COMPILER_LOADED)
    enable_language(C)
  endif()
  _coboo_add_executable(${ARGV})
endmacro()

# Appends each path to the list `result`, made absolute, with `option` before it unless that is empty.
function(_coboo_append_paths result option)
  foreach(path IN LISTS ARGN)
    cmake_path(ABSOLUTE_PATH path NORMALIZE)
    list(APPEND ${result} ${option} "${path}")
  endforeach()
  set(${result} "${${result}}" PARENT_SCOPE)
endfunction()

function(_coboo_add_executable name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" ""
                        "SOURCES;COPY_DIRECTORIES;CLASS_PATH;DEFINES;OPTIONS;COBC_OPTIONS")
  set(sources "")
  _coboo_append_paths(sources "" ${arg_UNPARSED_ARGUMENTS} ${arg_SOURCES})
  if(NOT sources)
    message(FATAL_ERROR "coboo_add_executable(${name}) needs a COBOL source file")
  endif()
  list(TRANSFORM arg_DEFINES PREPEND -D OUTPUT_VARIABLE options)
  _coboo_append_paths(options -I ${arg_COPY_DIRECTORIES})
  _coboo_append_paths(options --class-path ${arg_CLASS_PATH})

  find_program(COBOO_COBC cobc DOC "The COBOL compiler" REQUIRED)
  cmake_path(GET COBOO_COBC PARENT_PATH cobc_folder)
  find_library(COBOO_LIBCOB cob HINTS "${cobc_folder}/../lib" DOC "Its runtime library" REQUIRED)

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${name}.coboo")
  set(object "${folder}/cobol.o")
  add_custom_command(
    OUTPUT "${object}"
    COMMAND "${CMAKE_COMMAND}" -E env "COBC=${COBOO_COBC}" "$<TARGET_FILE:coboo::coboo>" build -c
            ${sources} ${options} "$<$<CONFIG:Release,RelWithDebInfo>:-O2>" ${arg_OPTIONS}
            --object-dir "${folder}" -o "${object}" -MF "${object}.d" -- ${arg_COBC_OPTIONS}
    DEPENDS coboo::coboo ${sources}
    DEPFILE "${object}.d"
    COMMENT "Compiling the COBOL of ${name}"
    COMMAND_EXPAND_LISTS VERBATIM)

  add_executable(${name} "${object}")
  # Programs and the runtime find each other by name, so the linker sees no need of either.
  set_target_properties(${name} PROPERTIES LINKER_LANGUAGE C ENABLE_EXPORTS ON)
  target_link_options(${name} PRIVATE "LINKER:--no-as-needed")
  target_link_libraries(${name} PRIVATE coboo::gnucobol coboo::runtime "${COBOO_LIBCOB}" m)
endfunction()

cmake_policy(POP)
