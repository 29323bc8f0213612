cmake_minimum_required(VERSION 3.25)
project(Fieldlight VERSION 0.2.0 DESCRIPTION "What a maize field looks like for a given leaf chemistry" LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

add_compile_definitions(QT_NO_KEYWORDS)  # TBB has a function called emit.
add_compile_definitions(GLM_ENABLE_EXPERIMENTAL)
if(WIN32)
    add_compile_definitions(NOMINMAX _USE_MATH_DEFINES _WIN32_WINNT=0x0A00)  # Windows 10
endif()

include(CTest)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets PrintSupport 3DCore 3DRender LinguistTools)
find_package(assimp REQUIRED)
find_path(CGAL_HEADERS CGAL/version.h REQUIRED)  # Its own package would impose -frounding-math on all of core.
find_package(Eigen3 REQUIRED)
find_package(embree REQUIRED)
find_package(GDAL REQUIRED)
find_package(glm REQUIRED)
find_package(meshoptimizer REQUIRED)
# Debian has OpenCV's CMake package only with all of its modules, and we use two.
find_path(OPENCV_HEADERS opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)
find_library(OPENCV_CORE opencv_core REQUIRED)
find_library(OPENCV_IMGPROC opencv_imgproc REQUIRED)
find_package(TBB REQUIRED)
find_package(PkgConfig REQUIRED)
find_library(LIBCSV csv REQUIRED)
pkg_check_modules(exiv2 REQUIRED IMPORTED_TARGET exiv2)
pkg_check_modules(heif REQUIRED IMPORTED_TARGET libheif)
pkg_check_modules(lcms2 REQUIRED IMPORTED_TARGET lcms2)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)

# Gives a target every source file under the current folder, and the project's compiler settings. It leaves out those
# that match `left_out`, if the caller has set that.
function(fieldlight_target name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    if(left_out)
        list(FILTER sources EXCLUDE REGEX ${left_out})
    endif()
    target_sources(${name} PRIVATE ${sources})
    # In a unity build a few files of one folder are compiled together, and share the reading of their headers.
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        math(EXPR count_${folder} "0${count_${folder}} + 1")
        math(EXPR group "(${count_${folder}} - 1) / 6")
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}_${group})
    endforeach()
    if(NOT DEFINED CMAKE_UNITY_BUILD_BATCH_SIZE)
        set_target_properties(${name} PROPERTIES UNITY_BUILD_MODE GROUP)
    endif()
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
    if(MSVC)
        target_compile_options(${name} PRIVATE /W4 /utf-8)
    else()
        target_compile_options(${name} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wfloat-conversion
                               -Wno-missing-field-initializers -fno-math-errno
                               $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)  # A unity build includes each .cpp.
        # It suspects every function that takes a name and returns a reference, such as parameter("model").
        if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
            target_compile_options(${name} PRIVATE -Wno-dangling-reference)
        endif()
    endif()
    target_precompile_headers(${name} PRIVATE ${ARGN} <QCoreApplication> <QVariant> <glm/glm.hpp> <tbb/parallel_for.h>)
endfunction()

add_subdirectory(core)
add_subdirectory(render)
add_subdirectory(resources/bake)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
