add_library(huffviz_core STATIC
    formats/lesson.cpp
    formats/lesson_json.cpp
    formats/saving.cpp
    formats/table_text.cpp
    formats/tree_text.cpp
    huffman/coding.cpp
    huffman/forest.cpp
    huffman/huffman.cpp
    huffman/min_heap.cpp
    huffman/queue.cpp
    huffman/statistics.cpp
    huffman/two_queues.cpp
    input/alphabet.cpp
    input/blocks.cpp
    input/code_pages.cpp
    input/counting.cpp
    input/file.cpp
    input/input.cpp
    input/message.cpp
    input/pasting.cpp
    input/tables/body.cpp
    input/tables/cells.cpp
    input/tables/columns.cpp
    input/tables/entries.cpp
    input/tables/inline_table.cpp
    input/tables/json_sheet.cpp
    input/tables/sheet.cpp
    input/tables/splitting.cpp
    input/tables/table.cpp
    input/tables/table_reader.cpp
    input/tables/text_sheet.cpp
    input/tables/upright.cpp
    input/text_file.cpp
    input/weight.cpp
    steps/build_state.cpp
    steps/event_narration.cpp
    steps/narration.cpp
    steps/pseudocode.cpp
    steps/run.cpp
    steps/snapshot.cpp
    steps/timeline.cpp
    steps/working.cpp
    study/channel.cpp
    study/check.cpp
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
    text/language.cpp
    text/symbol_names.cpp
    text/unicode.cpp
)
target_include_directories(huffviz_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(huffviz_core PUBLIC Qt6::Core Boost::headers
    PRIVATE ICU::uc ICU::i18n nlohmann_json::nlohmann_json)
target_precompile_headers(huffviz_core PRIVATE
    <QCoreApplication> <QHash> <QStringList> <boost/multiprecision/cpp_int.hpp>)
