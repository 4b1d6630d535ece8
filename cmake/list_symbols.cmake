# Writes OUTPUT: a C file with an empty function for each of LIBRARY's that starts with PATTERN.
execute_process(COMMAND ${NM} --dynamic --defined-only ${LIBRARY} OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL " ${PATTERN}[A-Za-z0-9_]*" names "${table}")
set(text "/* Never called: the loader takes these from libGL.so.1. */\n")
foreach(name IN LISTS names)
    string(APPEND text "void${name}(void) {}\n")
endforeach()
file(WRITE ${OUTPUT} "${text}")
