# What each system needs beside the code, what is installed, and the translations.
include(GNUInstallDirs)

if(HUFFVIZ_FONTS)
    set(entries "")
    foreach(font IN LISTS HUFFVIZ_FONTS)
        cmake_path(GET font FILENAME name)
        string(APPEND entries "<file alias=\"${name}\">${font}</file>")
    endforeach()
    file(CONFIGURE OUTPUT fonts.qrc
        CONTENT "<RCC><qresource prefix=\"/fonts\">${entries}</qresource></RCC>")
    if(EMSCRIPTEN)
        qt_add_resources(source ${CMAKE_CURRENT_BINARY_DIR}/fonts.qrc OPTIONS --no-compress)
        add_library(fonts OBJECT ${source})
        target_link_libraries(huffviz PRIVATE fonts)
    else()
        qt_add_big_resources(fonts ${CMAKE_CURRENT_BINARY_DIR}/fonts.qrc OPTIONS --no-compress)
        add_custom_target(built_in_fonts DEPENDS ${fonts})
        add_dependencies(huffviz built_in_fonts)
        target_link_libraries(huffviz PRIVATE ${fonts})
    endif()
endif()

if(EMSCRIPTEN)
    return() # scripts/package puts the page around it.
endif()

if(WIN32)
    configure_file(windows/huffviz.rc.in huffviz.rc @ONLY)
    set(description ${CMAKE_CURRENT_BINARY_DIR}/huffviz.rc windows/huffviz.manifest)
    target_sources(huffviz PRIVATE ${description})
    set_target_properties(huffviz PROPERTIES WIN32_EXECUTABLE ON)

    add_executable(launcher ../core/platform/windows_launcher.cpp ${description})
    set_target_properties(launcher PROPERTIES OUTPUT_NAME huffviz SUFFIX .com
        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    add_dependencies(huffviz launcher)
    install(TARGETS launcher)
elseif(APPLE)
    set(icon ${CMAKE_CURRENT_BINARY_DIR}/huffviz.icns)
    execute_process(COMMAND sips -s format icns icons/huffviz.png --out ${icon}
        WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
    target_sources(huffviz PRIVATE ${icon})
    set_target_properties(huffviz PROPERTIES MACOSX_BUNDLE ON RESOURCE ${icon}
        MACOSX_BUNDLE_INFO_PLIST ${CMAKE_CURRENT_SOURCE_DIR}/macos/Info.plist.in
        MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION})
endif()

install(TARGETS huffviz BUNDLE DESTINATION .)
install(FILES ../LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
install(FILES lecture.huffviz second-lecture.huffviz tour.huffviz
    DESTINATION ${CMAKE_INSTALL_DATADIR}/huffviz)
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
set(CPACK_PACKAGE_CONTACT "The huffviz contributors")
set(CPACK_PACKAGE_DESCRIPTION
    "Type a text and see its Huffman tree, codes and bits; then step through\nhow they came about, practise, and present.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plugins and fonts are loaded by name, so dpkg-shlibdeps cannot find them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-inter, fonts-jetbrains-mono")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "qt6-wayland, fonts-noto-core, fonts-noto-cjk, fonts-noto-color-emoji")
include(CPack)
