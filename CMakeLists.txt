cmake_minimum_required(VERSION 3.25)
project(huffviz VERSION 1.0.0 DESCRIPTION "Watch Huffman coding happen" LANGUAGES CXX)

option(HUFFVIZ_TESTS "Build the tests and the benchmark" OFF)
option(HUFFVIZ_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(HUFFVIZ_FUZZ "Build only the libFuzzer targets; needs Clang" OFF)
set(HUFFVIZ_FONTS "" CACHE STRING "Font files to build into the program")
set(HUFFVIZ_WINDOWS_ICON "" CACHE FILEPATH "An .ico file for huffviz.exe")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets)
find_package(ICU REQUIRED COMPONENTS uc i18n data)
find_package(Boost 1.74 CONFIG REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(GIF 5.1 REQUIRED)
# Before 0.0.8, uchardet does not describe itself to CMake.
find_path(UCHARDET_INCLUDE_DIR uchardet.h PATH_SUFFIXES uchardet REQUIRED)
find_library(UCHARDET_LIBRARY uchardet REQUIRED)

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    # Designated initializers leave fields at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Woverloaded-virtual
                        -Wno-missing-field-initializers)
endif()
if(HUFFVIZ_SANITIZE)
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                        -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=address,undefined)
endif()

# moc is given these folders, and would spend most of its time in the C++ library's headers.
list(FILTER CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES EXCLUDE REGEX "/c\\+\\+")

if(HUFFVIZ_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
    add_subdirectory(core)
    add_subdirectory(tests/fuzz)
    return()
endif()

add_subdirectory(app) # First, because its sources take longest to compile.
add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(resources)

if(HUFFVIZ_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
