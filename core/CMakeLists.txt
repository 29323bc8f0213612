add_library(fieldlight_core STATIC)
fieldlight_target(fieldlight_core)
target_link_libraries(fieldlight_core
    PUBLIC Qt6::Core Qt6::Gui glm::glm TBB::tbb
    PRIVATE assimp::assimp Eigen3::Eigen embree GDAL::GDAL meshoptimizer::meshoptimizer PkgConfig::lcms2
            PkgConfig::exiv2 PkgConfig::uchardet)
target_include_directories(fieldlight_core SYSTEM PRIVATE ${CGAL_HEADERS})
target_compile_definitions(fieldlight_core PRIVATE CGAL_DISABLE_GMP CGAL_NDEBUG)
