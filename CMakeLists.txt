cmake_minimum_required(VERSION 3.25)
project(Fieldlight VERSION 0.1.0 DESCRIPTION "What a maize field looks like for a given leaf chemistry" LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

add_compile_definitions(QT_NO_KEYWORDS)  # TBB has a function called emit.

include(CTest)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts 3DCore 3DRender LinguistTools)
find_package(assimp REQUIRED)
find_path(CGAL_HEADERS CGAL/version.h REQUIRED)  # Its own package would impose -frounding-math on all of core.
find_package(Eigen3 REQUIRED)
find_package(embree 3 REQUIRED)
find_package(GDAL REQUIRED)
find_package(glm REQUIRED)
find_package(meshoptimizer REQUIRED)
find_package(TBB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(lcms2 REQUIRED IMPORTED_TARGET lcms2)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)

# Gives a target every source file under the current folder, and the project's compiler settings.
function(fieldlight_target name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    target_sources(${name} PRIVATE ${sources})
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
    if(MSVC)
        target_compile_options(${name} PRIVATE /W4 /utf-8)
    else()
        target_compile_options(${name} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wfloat-conversion
                               -Wno-missing-field-initializers -fno-math-errno)
    endif()
    target_precompile_headers(${name} PRIVATE ${ARGN} <QCoreApplication> <QVariant> <glm/glm.hpp> <tbb/parallel_for.h>)
endfunction()

add_subdirectory(core)
add_subdirectory(render)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
