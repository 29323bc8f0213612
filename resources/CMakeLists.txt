# What `cmake --install` and CPack put on a system.
include(GNUInstallDirs)
string(TOLOWER ${CMAKE_INSTALL_DOCDIR} doc_folder)

install(TARGETS fieldlight)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/samples DESTINATION ${CMAKE_INSTALL_DATADIR}/fieldlight)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${doc_folder})
install(FILES ${PROJECT_SOURCE_DIR}/README.md desktop/copyright DESTINATION ${doc_folder})

if(WIN32)
    add_subdirectory(windows)
elseif(UNIX)
    install(FILES desktop/fieldlight.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES desktop/fieldlight.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES icons/fieldlight.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
    install(FILES desktop/fieldlight.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME fieldlight)
set(CPACK_PACKAGE_CONTACT "The Fieldlight project")
set(CPACK_PACKAGE_DESCRIPTION "It draws maize on your own terrain, with leaf pigments and nutrient deficiencies
on sliders, and checks the colours against measured leaves.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which the linker does not know of.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS
    libqt63drender6                            # Holds Qt3D's OpenGL renderer plug-in
    qt6-qpa-plugins qt6-wayland qt6-image-formats-plugins
    qt6-translations-l10n                      # Qt's own dialogs
    libgl1-mesa-dri libglx-mesa0 libegl-mesa0  # Drawing with no GPU
    xvfb                                       # Drawing with no display
    ffmpeg                                     # Films
    proj-data                                  # Coordinate systems and the geoid
    fonts-dejavu-core fonts-liberation fonts-wqy-microhei
    shared-mime-info hicolor-icon-theme)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS parallel)
include(CPack)
