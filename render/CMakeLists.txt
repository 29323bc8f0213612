add_library(fieldlight_render STATIC)
fieldlight_target(fieldlight_render <Qt3DCore/QEntity> <QImage>)
target_link_libraries(fieldlight_render PUBLIC fieldlight_core PRIVATE Qt6::3DCore Qt6::3DRender)

file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/shaders/*)
qt_add_resources(fieldlight_render shaders PREFIX /shaders BASE ${PROJECT_SOURCE_DIR}/resources/shaders FILES ${shaders})
qt_add_resources(fieldlight_render shared_rules PREFIX /shaders BASE ${PROJECT_SOURCE_DIR}/core/plant
                 FILES ${PROJECT_SOURCE_DIR}/core/plant/tissue_rules.h)
qt_add_resources(fieldlight_render ground_rules PREFIX /shaders BASE ${PROJECT_SOURCE_DIR}/core/terrain
                 FILES ${PROJECT_SOURCE_DIR}/core/terrain/ground_rules.h)
