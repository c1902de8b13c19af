add_library(huffviz_core STATIC
    activities/activity.cpp
    activities/check/check_activity.cpp
    activities/experiments/experiment.cpp
    activities/experiments/flip_experiment.cpp
    activities/experiments/greedy_experiment.cpp
    activities/experiments/prefix_experiment.cpp
    activities/experiments/quality_experiment.cpp
    activities/files/file_panels.cpp
    activities/files/files_activity.cpp
    activities/files/packed_file.cpp
    activities/practice/practice_activity.cpp
    activities/practice/practice_scene.cpp
    activities/watch/player.cpp
    activities/watch/trial_inputs.cpp
    activities/watch/watch_activity.cpp
    activities/watch/watch_scene.cpp
    activities/watch/watch_slides.cpp
    activities/words/words_activity.cpp
    chapters/canonical_chapter.cpp
    chapters/count_chapter.cpp
    chapters/decode_chapter.cpp
    chapters/encode_chapter.cpp
    chapters/event_chapters.cpp
    chapters/figures.cpp
    chapters/message_panels.cpp
    chapters/messages.cpp
    chapters/pace.cpp
    chapters/summary_chapter.cpp
    chapters/timeline.cpp
    chapters/waiting_panel.cpp
    document/document.cpp
    document/document_inputs.cpp
    document/setup.cpp
    document/undo_budget.cpp
    document/worker.cpp
    formats/files/bit_reader.cpp
    formats/files/block_plan.cpp
    formats/files/block_steps.cpp
    formats/files/deflate_reader.cpp
    formats/files/file_table.cpp
    formats/files/gzip_reader.cpp
    formats/files/gzip_writer.cpp
    formats/files/inspection.cpp
    formats/files/jpeg_reader.cpp
    formats/files/png_reader.cpp
    formats/files/stream_inspection.cpp
    formats/files/unheld_file.cpp
    formats/files/zip_directory.cpp
    formats/files/zip_reader.cpp
    formats/lesson.cpp
    formats/lesson_json.cpp
    formats/saving.cpp
    formats/table_text.cpp
    formats/tree_text.cpp
    huffman/canonical.cpp
    huffman/coding.cpp
    huffman/forest.cpp
    huffman/huffman.cpp
    huffman/min_heap.cpp
    huffman/queue.cpp
    huffman/statistics.cpp
    huffman/two_queues.cpp
    input/alphabet.cpp
    input/alphabet_fit.cpp
    input/big_integer.cpp
    input/blocks.cpp
    input/code_pages.cpp
    input/compact_message.cpp
    input/counting.cpp
    input/file.cpp
    input/message.cpp
    input/source/input.cpp
    input/source/pasting.cpp
    input/tables/body.cpp
    input/tables/cells.cpp
    input/tables/columns.cpp
    input/tables/cost.cpp
    input/tables/cuts.cpp
    input/tables/entries.cpp
    input/tables/inline_table.cpp
    input/tables/interpretation.cpp
    input/tables/json_sheet.cpp
    input/tables/pattern.cpp
    input/tables/shapes.cpp
    input/tables/sheet.cpp
    input/tables/table.cpp
    input/tables/table_reader.cpp
    input/tables/tokens.cpp
    input/text_file.cpp
    input/weight.cpp
    input/whole_number.cpp
    platform/desktop.cpp
    state/activity_kinds.cpp
    state/app_state.cpp
    state/click_counts.cpp
    state/export_sequence.cpp
    state/handout.cpp
    state/lesson_state.cpp
    state/recovery.cpp
    state/tour.cpp
    state/view_edit.cpp
    steps/build_state.cpp
    steps/event_narration.cpp
    steps/narration.cpp
    steps/pseudocode.cpp
    steps/run.cpp
    steps/run_tree.cpp
    steps/snapshot.cpp
    steps/working.cpp
    study/channel.cpp
    study/check.cpp
    study/code_nodes.cpp
    study/code_tree.cpp
    study/examples.cpp
    study/exercise.cpp
    study/free_tree.cpp
    study/match.cpp
    study/mistakes.cpp
    study/other_codes.cpp
    study/picks.cpp
    study/practice.cpp
    study/readings.cpp
    study/terms.cpp
    study/solution.cpp
    text/language.cpp
    text/symbol_names.cpp
    text/unicode.cpp
)
set_target_properties(huffviz_core PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
target_include_directories(huffviz_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(huffviz_core SYSTEM PRIVATE ${UCHARDET_INCLUDE_DIR})
target_link_libraries(huffviz_core PUBLIC Qt6::Core
    PRIVATE Boost::headers ICU::i18n ICU::uc ICU::data nlohmann_json::nlohmann_json ZLIB::ZLIB
    ${UCHARDET_LIBRARY})
target_precompile_headers(huffviz_core PRIVATE
    <QCoreApplication> <QFileInfo> <QHash> <QRegularExpression> <QTranslator> <ranges> <set> <span>)

if(WIN32)
    target_sources(huffviz_core PRIVATE platform/windows.cpp platform/windows_files.cpp)
    # The macros of windows.h must not reach the other sources.
    set_source_files_properties(platform/windows.cpp platform/windows_files.cpp
        PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
    target_sources(huffviz_core PRIVATE platform/unix.cpp platform/unix_files.cpp)
endif()
