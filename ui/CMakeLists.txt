add_library(huffviz_ui STATIC
    help.cpp
    main_window.cpp
    menus.cpp
    modes/check_page.cpp
    modes/watch_page.cpp
    modes/workspace.cpp
    panels/code_model.cpp
    panels/code_table.cpp
    panels/columns_view.cpp
    panels/detail_panel.cpp
    panels/figures_view.cpp
    panels/heap_view.cpp
    panels/input_bar.cpp
    panels/input_field.cpp
    panels/input_menus.cpp
    panels/message_strip.cpp
    panels/narration_view.cpp
    panels/notes_slip.cpp
    panels/path_view.cpp
    panels/pseudocode_view.cpp
    panels/queues_view.cpp
    panels/step_actions.cpp
    panels/timeline_slider.cpp
    panels/transport_bar.cpp
    panels/verdict_view.cpp
    panels/waiting_view.cpp
    panels/weight_grid.cpp
    panels/working_view.cpp
    stage/camera.cpp
    stage/code_tree_view.cpp
    stage/forest_painter.cpp
    stage/frame.cpp
    stage/layout.cpp
    stage/morph.cpp
    stage/stage_buttons.cpp
    stage/stage_item.cpp
    stage/stage_view.cpp
    state/answer.cpp
    state/app_state.cpp
    state/player.cpp
    state/setup.cpp
    state/worker.cpp
    theme/appearance.cpp
    theme/ink.cpp
    theme/lettering.cpp
    theme/style.cpp
    theme/theme.cpp
    widgets/button.cpp
    widgets/canvas.cpp
    widgets/card.cpp
    widgets/entry_grid.cpp
    widgets/label.cpp
    widgets/line_field.cpp
    widgets/notice.cpp
    widgets/table_look.cpp
)
set_target_properties(huffviz_ui PROPERTIES AUTOMOC ON)
target_link_libraries(huffviz_ui PUBLIC huffviz_core Qt6::Widgets)
target_precompile_headers(huffviz_ui PRIVATE
    <QApplication> <QBoxLayout> <QGraphicsView> <QMenu> <QMouseEvent> <QPainter> <QTimer>
    <QVariantAnimation> <boost/multiprecision/cpp_int.hpp>)
