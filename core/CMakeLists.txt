add_library(huffviz_core STATIC
    huffman/coding.cpp
    huffman/forest.cpp
    huffman/huffman.cpp
    huffman/min_heap.cpp
    huffman/statistics.cpp
    input/alphabet.cpp
    input/examples.cpp
    input/inline_table.cpp
    input/input.cpp
    input/message.cpp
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
    text/language.cpp
    text/symbol_names.cpp
    text/unicode.cpp
)
target_include_directories(huffviz_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(huffviz_core PUBLIC Qt6::Core Boost::headers PRIVATE ICU::uc ICU::i18n)
target_precompile_headers(huffviz_core PRIVATE
    <QCoreApplication> <QHash> <QStringList> <boost/multiprecision/cpp_int.hpp>)
