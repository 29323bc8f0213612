add_library(fieldlight_core STATIC)
fieldlight_target(fieldlight_core)
target_link_libraries(fieldlight_core
    PUBLIC Qt6::Core Qt6::Gui glm::glm TBB::tbb
    PRIVATE assimp::assimp Eigen3::Eigen embree GDAL::GDAL meshoptimizer::meshoptimizer PkgConfig::lcms2
            PkgConfig::exiv2 PkgConfig::heif PkgConfig::uchardet ${LIBCSV} ${OPENCV_IMGPROC} ${OPENCV_CORE})
qt_add_resources(fieldlight_core vocabulary BASE ${PROJECT_SOURCE_DIR}/resources
                 PREFIX / FILES ${PROJECT_SOURCE_DIR}/resources/vocabulary.txt)
target_include_directories(fieldlight_core SYSTEM PRIVATE ${CGAL_HEADERS} ${OPENCV_HEADERS})
target_compile_definitions(fieldlight_core PRIVATE CGAL_DISABLE_GMP CGAL_NDEBUG)

# Each file in plant/symptoms is one symptom. Its name gives its number among the causes in labels, and its key.
file(GLOB symptom_files RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS plant/symptoms/*.h)
set(symptom_count 0)
foreach(file IN LISTS symptom_files)
    math(EXPR number "${symptom_count} + 1")
    if(NOT file MATCHES "/0?${number}_([a-z]+)\\.h$")
        message(FATAL_ERROR "${file} should be called ${number}_KEY.h, with a key of small letters.")
    endif()
    string(APPEND each_symptom " DO(${symptom_count}, ${CMAKE_MATCH_1})")
    string(APPEND symptom_includes "#include \"${file}\"\n")
    set(symptom_count ${number})
endforeach()
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/symptom_list.h
     CONTENT "#pragma once\n#define SYMPTOM_COUNT ${symptom_count}\n#define EACH_SYMPTOM(DO)${each_symptom}\n")
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/symptom_files.h CONTENT "#pragma once\n${symptom_includes}")
target_include_directories(fieldlight_core PUBLIC ${PROJECT_BINARY_DIR})
