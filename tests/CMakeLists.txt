find_package(Qt6 6.4 REQUIRED COMPONENTS Network Test)
find_library(RAPIDCHECK rapidcheck REQUIRED)

if(WIN32)
    # The others drive Linux's tools, or X11's.
    set(left_out "/tests/(app|card|render|ui)/|/support/(desktop|newcomer|window|farm_folder)|/floors_test")
endif()

# One program holds every suite, so that it is linked once. `fieldlight_tests NAME [Qt Test options]` runs one.
add_executable(fieldlight_tests)
fieldlight_target(fieldlight_tests <QTest> <QJsonObject> <QJsonArray> <QTemporaryDir>)
set_target_properties(fieldlight_tests PROPERTIES AUTOMOC ON)
target_compile_options(fieldlight_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)
target_compile_definitions(fieldlight_tests PRIVATE
    FIELDLIGHT_SOURCE="${PROJECT_SOURCE_DIR}" FIELDLIGHT_PROGRAM="$<TARGET_FILE:fieldlight>")
target_link_libraries(fieldlight_tests PRIVATE fieldlight_ui Qt6::Network Qt6::Test GDAL::GDAL assimp::assimp
                      Eigen3::Eigen PkgConfig::heif ${RAPIDCHECK})
add_dependencies(fieldlight_tests fieldlight)

get_target_property(suites fieldlight_tests SOURCES)
list(FILTER suites INCLUDE REGEX "_test\\.cpp$")
foreach(suite IN LISTS suites)
    cmake_path(GET suite STEM name)
    string(REGEX REPLACE "_test$" "" name ${name})
    add_test(NAME ${name} COMMAND fieldlight_tests ${name})
endforeach()
if(WIN32)
    target_link_libraries(fieldlight_tests PRIVATE fieldlight_windows)
    return()
endif()

add_subdirectory(card)
set_source_files_properties(card/stand_in_card.cpp PROPERTIES HEADER_FILE_ONLY ON)
target_compile_definitions(fieldlight_tests PRIVATE FIELDLIGHT_STAND_IN_CARD="$<TARGET_FILE:stand_in_card>")
add_dependencies(fieldlight_tests stand_in_card)
foreach(language es pt_BR zh_CN)
    add_test(NAME languages_${language} COMMAND fieldlight_tests languages
             everyPanelAndDialogFitsASmallScreen noTwoEntriesOfAMenuShareAKey theSamplesSpeakTheLanguage)
    set_tests_properties(languages_${language} PROPERTIES ENVIRONMENT FIELDLIGHT_TEST_LANGUAGE=${language})
endforeach()
set(card LD_PRELOAD=$<TARGET_FILE:stand_in_card>)
set_tests_properties(shader_variants PROPERTIES ENVIRONMENT "${card};GALLIVM_PERF=nopt")
add_test(NAME slider_drag_on_card COMMAND fieldlight_tests slider_drag)
set_tests_properties(slider_drag_on_card PROPERTIES ENVIRONMENT
                     "${card};MESA_LOADER_DRIVER_OVERRIDE=zink;GALLIUM_DRIVER=zink;LIBGL_ALWAYS_SOFTWARE=1")
# The display has one clipboard.
set_tests_properties(languages validation_panel window workspaces PROPERTIES RESOURCE_LOCK clipboard)

option(FIELDLIGHT_FUZZER "Build the libFuzzer program, which needs Clang" OFF)
if(FIELDLIGHT_FUZZER)
    # The readers are compiled again, so that only they guide the fuzzer and only it is slowed down.
    set(core ${PROJECT_SOURCE_DIR}/core)
    file(GLOB readers ${core}/input/table/*.cpp ${core}/input/values/*.cpp ${core}/input/leaves/s*.cpp
         ${core}/input/leaves/header_rows.cpp ${core}/input/vector/*.cpp ${core}/input/mesh/recentre.cpp
         ${core}/input/leaves/blade_table.cpp ${core}/input/mesh/scan_file.cpp
         ${core}/input/mesh/ply_check.cpp ${core}/input/mesh/gltf_quantized.cpp ${core}/base/json_node.cpp
         ${core}/scene/*_json.cpp ${core}/scene/scene_file.cpp ${core}/scene/parameter.cpp ${core}/scene/treatments.cpp)
    add_executable(fieldlight_fuzzer fuzz/targets.cpp ${readers})
    target_compile_options(fieldlight_fuzzer PRIVATE -fsanitize=fuzzer)
    target_link_options(fieldlight_fuzzer PRIVATE -fsanitize=fuzzer -Wl,--allow-multiple-definition)
    target_link_libraries(fieldlight_fuzzer PRIVATE fieldlight_core GDAL::GDAL PkgConfig::uchardet ${LIBCSV})
endif()
