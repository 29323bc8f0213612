enable_language(RC)
configure_file(fieldlight.rc.in fieldlight.rc @ONLY)
add_library(fieldlight_windows OBJECT ${CMAKE_CURRENT_BINARY_DIR}/fieldlight.rc)
# The limits on nesting assume the stack that Linux gives, which is four times MinGW's.
target_link_options(fieldlight_windows INTERFACE LINKER:--stack,8388608)
target_link_libraries(fieldlight PRIVATE fieldlight_windows)

add_executable(fieldlight_launcher WIN32 launcher.c)
set_target_properties(fieldlight_launcher PROPERTIES OUTPUT_NAME Fieldlight RUNTIME_OUTPUT_DIRECTORY .)
target_link_options(fieldlight_launcher PRIVATE -municode)
target_link_libraries(fieldlight_launcher PRIVATE fieldlight_windows)
add_dependencies(fieldlight fieldlight_launcher)
install(TARGETS fieldlight_launcher DESTINATION .)
