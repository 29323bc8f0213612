add_library(fieldlight_ui STATIC)
fieldlight_target(fieldlight_ui <QWidget> <QBoxLayout> <QLabel>)
set_target_properties(fieldlight_ui PROPERTIES AUTOMOC ON)
target_link_libraries(fieldlight_ui PUBLIC fieldlight_render Qt6::Widgets Qt6::PrintSupport)
qt_add_resources(fieldlight_ui icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/resources/icons
                 FILES ${PROJECT_SOURCE_DIR}/resources/icons/fieldlight.png)
file(GLOB samples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/*-*)
qt_add_resources(fieldlight_ui samples PREFIX /samples BASE ${PROJECT_SOURCE_DIR}/samples FILES ${samples})

set(build_name ${CMAKE_CURRENT_BINARY_DIR}/build_name.cpp)
add_custom_target(name_build BYPRODUCTS ${build_name} COMMENT "Naming the build"
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DOUTPUT=${build_name} -P ${CMAKE_CURRENT_SOURCE_DIR}/name_build.cmake
    VERBATIM)
target_sources(fieldlight_ui PRIVATE ${build_name})
set_source_files_properties(${build_name} PROPERTIES SKIP_AUTOMOC ON SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(fieldlight_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${PROJECT_SOURCE_DIR}/README.md ${manual})

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(catalogues ${translations} OPTIONS -silent)
qt_add_resources(fieldlight_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    find_package(X11 REQUIRED)
    pkg_check_modules(seccomp REQUIRED IMPORTED_TARGET libseccomp)
    target_link_libraries(fieldlight_ui PRIVATE X11::xcb PkgConfig::seccomp)
endif()
