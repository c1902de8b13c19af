add_executable(huffviz
    check_command.cpp
    codes_command.cpp
    command_line.cpp
    compare_command.cpp
    compress_command.cpp
    decode_command.cpp
    encode_command.cpp
    examples_command.cpp
    export_command.cpp
    inspect_command.cpp
    json.cpp
    main.cpp
    options.cpp
    output.cpp
    trace_command.cpp
    window_command.cpp
    worksheet_command.cpp
)
target_link_libraries(huffviz PRIVATE huffviz_ui CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(huffviz PRIVATE HUFFVIZ_VERSION="${PROJECT_VERSION}")
target_precompile_headers(huffviz PRIVATE
    <QCoreApplication> <QStringList> <boost/multiprecision/cpp_int.hpp> <nlohmann/json.hpp>)
set_target_properties(huffviz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
