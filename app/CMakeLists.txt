if(EMSCRIPTEN)
    qt_add_executable(huffviz web_main.cpp ../core/platform/web/page_browser.cpp)
    # Qt adds its plugin for the libraries that it sees here, and huffviz_ui comes later.
    target_link_libraries(huffviz PRIVATE huffviz_ui Qt6::Widgets)
    target_compile_definitions(huffviz PRIVATE HUFFVIZ_VERSION="${PROJECT_VERSION}")
    set_target_properties(huffviz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
        UNITY_BUILD OFF QT_WASM_INITIAL_MEMORY 64MB QT_WASM_MAXIMUM_MEMORY 1GB
        QT_WASM_EXPORT_NAME startHuffviz)
    # Without code from strings, the page can forbid it.
    target_link_options(huffviz PRIVATE -sDYNAMIC_EXECUTION=0 -sENVIRONMENT=web)
    return()
endif()

add_executable(huffviz
    adaptive_trace.cpp
    alternatives_command.cpp
    check_command.cpp
    codes_command.cpp
    command_line.cpp
    command_list.cpp
    compare_command.cpp
    compress_command.cpp
    decode_command.cpp
    encode_command.cpp
    examples_command.cpp
    export_command.cpp
    field_output.cpp
    flags.cpp
    header_command.cpp
    inspect_command.cpp
    json.cpp
    layouts_command.cpp
    lookup_command.cpp
    main.cpp
    options.cpp
    output.cpp
    pack_command.cpp
    reading_flags.cpp
    trace_command.cpp
    unpack_command.cpp
    window_command.cpp
    worksheet_command.cpp
)
# Each large library is compiled once: CLI11 in one group of sources, and JSON in the other.
get_target_property(sources huffviz SOURCES)
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP commands)
set_source_files_properties(command_line.cpp command_list.cpp flags.cpp PROPERTIES UNITY_GROUP flags)
set_target_properties(huffviz PROPERTIES UNITY_BUILD_MODE GROUP)
target_link_libraries(huffviz PRIVATE huffviz_ui CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(huffviz PRIVATE HUFFVIZ_VERSION="${PROJECT_VERSION}")
set_target_properties(huffviz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
