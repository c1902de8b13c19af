# What is installed, the Debian package, and the translations.
include(GNUInstallDirs)

install(TARGETS huffviz)
install(FILES lecture.huffviz DESTINATION ${CMAKE_INSTALL_DATADIR}/huffviz)
install(FILES org.huffviz.huffviz.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES org.huffviz.huffviz.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES org.huffviz.huffviz.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES icons/huffviz.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES icons/huffviz.png DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/128x128/apps)
install(FILES huffviz.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY ../docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR})

find_package(Qt6 6.4 QUIET COMPONENTS LinguistTools)
if(TARGET Qt6::lupdate AND TARGET Qt6::lrelease)
    file(GLOB translations CONFIGURE_DEPENDS translations/huffviz_*.ts)
    add_custom_target(update_translations
        COMMAND Qt6::lupdate -I ${PROJECT_SOURCE_DIR} -locations none -no-obsolete app core ui
                -ts ${PROJECT_BINARY_DIR}/huffviz.ts ${translations}
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
        COMMENT "Collecting the strings into huffviz.ts and the translations")
    if(translations)
        qt_add_translation(compiled ${translations})
        install(FILES ${compiled} DESTINATION ${CMAKE_INSTALL_DATADIR}/huffviz/translations)
    endif()
    add_custom_target(release_translations ALL DEPENDS ${compiled})
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGE_CONTACT "The huffviz developers")
set(CPACK_PACKAGE_DESCRIPTION
    "Type a text and see its Huffman tree, codes and bits; then step through\nhow they came about, practise, and present.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins and fonts are loaded by name, so dpkg-shlibdeps cannot find them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-inter, fonts-jetbrains-mono")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-core, fonts-noto-cjk, fonts-noto-color-emoji")
include(CPack)
