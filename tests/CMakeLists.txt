find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

set(CMAKE_AUTOMOC ON)

# The lint reads sources that include moc's output, so it builds this target first.
add_custom_target(moc_files)

add_library(test_support STATIC fuzz/readers.cpp support/programs.cpp support/published.cpp
    support/samples.cpp)
target_link_libraries(test_support PUBLIC huffviz_core Qt6::Test rapidcheck ICU::uc ICU::data
    ZLIB::ZLIB)
target_compile_definitions(test_support PUBLIC
    HUFFVIZ_PROGRAM="$<TARGET_FILE:huffviz>"
    HUFFVIZ_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/support")
target_precompile_headers(test_support PRIVATE <QTest>)
# A program can share the precompiled header of a library only if it is compiled like one.
target_compile_options(test_support PUBLIC ${CMAKE_CXX_COMPILE_OPTIONS_PIC})

# Never built: it lets the lint read all tests as one source, in which each main gets its own name.
add_library(all_tests OBJECT EXCLUDE_FROM_ALL)
set_target_properties(all_tests PROPERTIES AUTOGEN_ORIGIN_DEPENDS OFF UNITY_BUILD_UNIQUE_ID main)
add_dependencies(moc_files all_tests_autogen)

# A test links the library that `support` names when it is added.
set(support test_support)
function(huffviz_test source)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${support})
    target_precompile_headers(${name} REUSE_FROM ${support})
    set_target_properties(${name} PROPERTIES AUTOGEN_ORIGIN_DEPENDS OFF EXPORT_COMPILE_COMMANDS OFF)
    target_sources(all_tests PRIVATE ${source})
    add_test(NAME ${name} COMMAND ${name})
    cmake_path(GET source PARENT_PATH folder)
    set_tests_properties(${name} PROPERTIES LABELS ${folder} TIMEOUT 900 ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen;RC_PARAMS=seed=1952 max_success=200")
endfunction()

huffviz_test(core/activities_test.cpp)
huffviz_test(core/adaptive_test.cpp)
huffviz_test(core/assignment_files_test.cpp)
huffviz_test(core/canonical_test.cpp)
huffviz_test(core/check_test.cpp)
huffviz_test(core/claims_test.cpp)
huffviz_test(core/encoding_test.cpp)
huffviz_test(core/exam_questions_test.cpp)
huffviz_test(core/experiment_stages_test.cpp)
huffviz_test(core/experiments_test.cpp)
huffviz_test(core/feedback_test.cpp)
huffviz_test(core/foreign_bytes_test.cpp)
huffviz_test(core/further_chapters_test.cpp)
huffviz_test(core/header_test.cpp)
huffviz_test(core/huffman_test.cpp)
huffviz_test(core/input_test.cpp)
huffviz_test(core/lesson_test.cpp)
huffviz_test(core/link_test.cpp)
huffviz_test(core/long_text_test.cpp)
huffviz_test(core/narration_test.cpp)
huffviz_test(core/pace_test.cpp)
huffviz_test(core/practice_test.cpp)
huffviz_test(core/rules_test.cpp)
huffviz_test(core/steps_test.cpp)
huffviz_test(core/table_styles_test.cpp)
huffviz_test(core/table_test.cpp)
huffviz_test(core/worker_test.cpp)

# The other tests start this system's programs, such as gzip. They stay native, and can be pointed
# at a program for another system (support/programs.h).
if(CMAKE_CROSSCOMPILING)
    return()
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)
add_library(window_support STATIC support/window_driver.cpp)
target_link_libraries(window_support PUBLIC test_support huffviz_ui)
target_precompile_headers(window_support PRIVATE
    <QTest> <QMainWindow> <QVariantAnimation>)
target_link_libraries(all_tests PRIVATE window_support)
set(support window_support)

huffviz_test(cli/commands_test.cpp)
huffviz_test(cli/export_test.cpp)
huffviz_test(cli/file_names_test.cpp)
huffviz_test(cli/files_test.cpp)
huffviz_test(cli/further_commands_test.cpp)
huffviz_test(cli/homework_commands_test.cpp)
huffviz_test(cli/reading_test.cpp)
huffviz_test(cli/translation_test.cpp)
huffviz_test(cli/unusual_files_test.cpp)
huffviz_test(cli/window_start_test.cpp)
huffviz_test(ui/access_test.cpp)
huffviz_test(ui/beginner_test.cpp)
huffviz_test(ui/browser_test.cpp)
huffviz_test(ui/choices_test.cpp)
huffviz_test(ui/dialogs_test.cpp)
huffviz_test(ui/fonts_test.cpp)
huffviz_test(ui/further_window_test.cpp)
huffviz_test(ui/homework_window_test.cpp)
huffviz_test(ui/image_writers_test.cpp)
huffviz_test(ui/inputs_test.cpp)
huffviz_test(ui/large_inputs_test.cpp)
huffviz_test(ui/layout_test.cpp)
huffviz_test(ui/learning_test.cpp)
huffviz_test(ui/lecture_test.cpp)
huffviz_test(ui/lesson_making_test.cpp)
huffviz_test(ui/legibility_test.cpp)
huffviz_test(ui/merging_test.cpp)
huffviz_test(ui/pairs_test.cpp)
huffviz_test(ui/pictures_test.cpp)
huffviz_test(ui/preview_test.cpp)
huffviz_test(ui/random_user_test.cpp)
huffviz_test(ui/real_files_test.cpp)
huffviz_test(ui/saving_test.cpp)
huffviz_test(ui/slides_test.cpp)
huffviz_test(ui/stepping_test.cpp)
huffviz_test(ui/trees_test.cpp)
huffviz_test(ui/two_displays_test.cpp)
huffviz_test(ui/upgrade_test.cpp)
huffviz_test(ui/window_test.cpp)

foreach(target translation_test all_tests)
    target_compile_definitions(${target} PRIVATE
        HUFFVIZ_SOURCE="${PROJECT_SOURCE_DIR}"
        HUFFVIZ_LUPDATE="$<TARGET_FILE:Qt6::lupdate>"
        HUFFVIZ_LRELEASE="$<TARGET_FILE:Qt6::lrelease>")
endforeach()
add_executable(student support/student.cpp)
set_target_properties(student PROPERTIES AUTOMOC OFF)
add_dependencies(homework_commands_test student)
add_dependencies(homework_window_test student)
foreach(target homework_commands_test homework_window_test all_tests)
    target_compile_definitions(${target} PRIVATE HUFFVIZ_STUDENT="$<TARGET_FILE:student>")
endforeach()
set_tests_properties(two_displays_test PROPERTIES ENVIRONMENT
    "QT_QPA_PLATFORM=offscreen:configfile=${CMAKE_CURRENT_SOURCE_DIR}/support/two_displays.json")

add_subdirectory(bench)
add_subdirectory(fuzz)
