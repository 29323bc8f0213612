find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_library(RAPIDCHECK rapidcheck REQUIRED)

# One program holds every suite, so that it is linked once. `fieldlight_tests NAME [Qt Test options]` runs one.
add_executable(fieldlight_tests)
fieldlight_target(fieldlight_tests <QTest> <QJsonObject> <QJsonArray> <QTemporaryDir>)
set_target_properties(fieldlight_tests PROPERTIES AUTOMOC ON)
target_compile_options(fieldlight_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
target_compile_definitions(fieldlight_tests PRIVATE
    FIELDLIGHT_SOURCE="${PROJECT_SOURCE_DIR}" FIELDLIGHT_PROGRAM="$<TARGET_FILE:fieldlight>")
target_link_libraries(fieldlight_tests PRIVATE fieldlight_ui Qt6::Test GDAL::GDAL assimp::assimp ${RAPIDCHECK})
add_dependencies(fieldlight_tests fieldlight)

file(GLOB_RECURSE suites CONFIGURE_DEPENDS *_test.cpp)
foreach(suite IN LISTS suites)
    cmake_path(GET suite STEM name)
    string(REGEX REPLACE "_test$" "" name ${name})
    add_test(NAME ${name} COMMAND fieldlight_tests ${name})
endforeach()
