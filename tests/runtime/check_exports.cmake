# Checks that LIBRARY exports each function of HEADER, and nothing that is not the runtime's.

execute_process(COMMAND "${NM}" --dynamic --defined-only "${LIBRARY}" OUTPUT_VARIABLE table
                COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "[^ \n]+\n" exported "${table}")
list(TRANSFORM exported STRIP)

file(READ "${HEADER}" header)
string(REGEX MATCHALL "void[*]? coboo_[a-z0-9_]+" missing "${header}")
list(TRANSFORM missing REPLACE "^void[*]? " "")
list(REMOVE_ITEM missing ${exported})
list(FILTER exported EXCLUDE REGEX "^coboo_")
if(missing OR exported)
  message(FATAL_ERROR "Not exported: ${missing}\nWrongly exported: ${exported}")
endif()
