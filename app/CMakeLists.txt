add_executable(fieldlight)
fieldlight_target(fieldlight <QJsonObject>)
target_compile_definitions(fieldlight PRIVATE FIELDLIGHT_VERSION="${PROJECT_VERSION}")
target_link_libraries(fieldlight PRIVATE fieldlight_ui)
