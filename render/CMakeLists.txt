add_library(fieldlight_render STATIC)
fieldlight_target(fieldlight_render <Qt3DCore/QEntity> <QImage>)
target_link_libraries(fieldlight_render PUBLIC fieldlight_core PRIVATE Qt6::3DCore Qt6::3DRender)

file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/shaders/*)
qt_add_resources(fieldlight_render shaders PREFIX /shaders BASE ${PROJECT_SOURCE_DIR}/resources/shaders FILES ${shaders})
# What is both C++ and GLSL is included by the same name in each.
file(GLOB_RECURSE rules CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/*_rules.h ${PROJECT_SOURCE_DIR}/core/plant/symptoms/*.h)
qt_add_resources(fieldlight_render rules PREFIX /shaders BASE ${PROJECT_SOURCE_DIR} FILES ${rules})
qt_add_resources(fieldlight_render symptom_list PREFIX /shaders BASE ${PROJECT_BINARY_DIR}
                 FILES ${PROJECT_BINARY_DIR}/generated/symptom_list.h ${PROJECT_BINARY_DIR}/generated/symptom_files.h)
