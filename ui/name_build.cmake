# Writes OUTPUT, which names the commit in SOURCE. It is left alone while that stays the same.
execute_process(COMMAND git --git-dir=.git log -1 --abbrev=7 "--format=%h, %cs" WORKING_DIRECTORY ${SOURCE}
                OUTPUT_VARIABLE name OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
execute_process(COMMAND git --git-dir=.git --no-optional-locks status --porcelain --untracked-files=no
                WORKING_DIRECTORY ${SOURCE} OUTPUT_VARIABLE changes ERROR_QUIET)
if(name STREQUAL "")
    set(name "built outside git")
elseif(NOT changes STREQUAL "")
    string(APPEND name ", modified")
endif()
file(CONFIGURE OUTPUT ${OUTPUT} CONTENT "namespace fieldlight { const char* buildName() { return \"${name}\"; } }\n")
