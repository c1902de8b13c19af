add_executable(bare_window bare_window.cpp)
target_link_libraries(bare_window PRIVATE Qt6::Widgets)

add_library(first_paint MODULE first_paint.cpp)
target_link_libraries(first_paint PRIVATE Qt6::Gui)
set_target_properties(first_paint PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/plugins/generic)
add_dependencies(moc_files first_paint_autogen)

add_executable(bench bench.cpp counting_bench.cpp process_bench.cpp web_bench.cpp window_bench.cpp)
target_link_libraries(bench PRIVATE window_support)
add_dependencies(bench bare_window first_paint huffviz)
