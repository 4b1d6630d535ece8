# Writes OUTPUT: TEMPLATE, with a section for each subcommand that is taken from CHALKGL's own --help.

function(read_help result)
    execute_process(COMMAND ${CHALKGL} ${ARGN} --help OUTPUT_VARIABLE text OUTPUT_STRIP_TRAILING_WHITESPACE
                    COMMAND_ERROR_IS_FATAL ANY)
    set(${result} "${text}" PARENT_SCOPE)
endfunction()

read_help(overview)
string(REGEX MATCH "\nSubcommands:(\n [^\n]*)+" table "${overview}")
string(REGEX MATCHALL "\n  [a-z]+" names "${table}")

set(SUBCOMMANDS "")
foreach(name IN LISTS names)
    string(STRIP ${name} name)
    read_help(text ${name})
    string(REPLACE "\\" "\\e" text "${text}")
    string(REPLACE "-" "\\-" text "${text}")
    string(REGEX REPLACE "\n([.'])" "\n\\\\&\\1" text "${text}")
    string(APPEND SUBCOMMANDS ".SS chalkgl ${name}\n.nf\n${text}\n.fi\n")
endforeach()
string(STRIP "${SUBCOMMANDS}" SUBCOMMANDS)
configure_file(${TEMPLATE} ${OUTPUT} @ONLY)
file(TOUCH ${OUTPUT})
