# Without HUFFVIZ_FUZZ the entry point is only compiled, so that the lint reads it.
if(NOT HUFFVIZ_FUZZ)
    add_library(fuzzer_entry OBJECT fuzzer.cpp)
    target_link_libraries(fuzzer_entry PRIVATE huffviz_core)
    target_compile_definitions(fuzzer_entry PRIVATE HUFFVIZ_READER=tryTable)
    return()
endif()

add_library(fuzzed_readers OBJECT readers.cpp)
target_link_libraries(fuzzed_readers PUBLIC huffviz_core)

function(huffviz_fuzzer name reader)
    add_executable(${name}_fuzzer fuzzer.cpp)
    target_compile_definitions(${name}_fuzzer PRIVATE HUFFVIZ_READER=${reader})
    target_link_libraries(${name}_fuzzer PRIVATE fuzzed_readers)
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
endfunction()

huffviz_fuzzer(packed tryPackedFile)
huffviz_fuzzer(table tryTable)
huffviz_fuzzer(lesson tryLesson)
