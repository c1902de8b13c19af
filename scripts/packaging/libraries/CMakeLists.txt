# ICU, uchardet and giflib for Windows or the browser, with only what huffviz uses of them, and the
# libraries that are only headers. SOURCES is the folder that holds icu/, uchardet/ and giflib/, and
# for the browser also zlib/.
cmake_minimum_required(VERSION 3.25)
project(small_libraries LANGUAGES C CXX ASM)

set(gif ${SOURCES}/giflib)
add_library(gif STATIC ${gif}/egif_lib.c ${gif}/gif_err.c ${gif}/gif_hash.c ${gif}/gifalloc.c
    ${gif}/openbsd-reallocarray.c)
install(FILES ${gif}/gif_lib.h TYPE INCLUDE)

set(uchardet ${SOURCES}/uchardet/src)
file(GLOB detector ${uchardet}/*.cpp ${uchardet}/LangModels/*.cpp)
add_library(uchardet STATIC ${detector})
install(FILES ${uchardet}/uchardet.h TYPE INCLUDE)

if(EMSCRIPTEN)
    set(zlib adler32.c compress.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c zutil.c)
    list(TRANSFORM zlib PREPEND ${SOURCES}/zlib/)
    add_library(z STATIC ${zlib})
    install(TARGETS z)
    install(FILES ${SOURCES}/zlib/zlib.h ${SOURCES}/zlib/zconf.h TYPE INCLUDE)
endif()

set(icu ${SOURCES}/icu/source)
add_compile_definitions(U_STATIC_IMPLEMENTATION)
include_directories(${icu}/common ${icu}/i18n)

file(GLOB common ${icu}/common/*.cpp)
add_library(icuuc STATIC ${common})
target_compile_definitions(icuuc PRIVATE U_COMMON_IMPLEMENTATION)

# Of i18n, huffviz uses the alphabets of languages.
add_library(icuin STATIC ${icu}/i18n/ulocdata.cpp)
target_compile_definitions(icuin PRIVATE U_I18N_IMPLEMENTATION)

# Of the 31 MB of data it needs the encodings, the properties and names of characters, where a
# character ends, and each language's alphabet. An alphabet is not found without lang/root.res.
find_program(icupkg icupkg PATHS /usr/sbin REQUIRED NO_CMAKE_FIND_ROOT_PATH)
file(GLOB whole ${icu}/data/in/icudt*l.dat)
cmake_path(GET whole FILENAME data)
execute_process(COMMAND ${icupkg} --list ${whole} OUTPUT_VARIABLE items COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "[^\n]+" unused "${items}")
list(FILTER unused EXCLUDE REGEX
    "^[^/]+\\.(cnv|icu)$|^[a-z][a-z](_Han[st])?\\.res$|^brkitr/char|^(brkitr/|lang/)?(root|pool|res_index)\\.res$")
list(JOIN unused "\n" unused)
file(WRITE ${PROJECT_BINARY_DIR}/unused.txt "${unused}\n")
execute_process(COMMAND ${icupkg} --ignore-deps --remove unused.txt ${whole} ${data}
    WORKING_DIRECTORY ${PROJECT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
if(EMSCRIPTEN)
    # WebAssembly's assembler cannot include a file, so ICU's own tool writes the data as C.
    # It names the array after the file.
    string(REPLACE "l.dat" ".dat" renamed ${data})
    file(RENAME ${PROJECT_BINARY_DIR}/${data} ${PROJECT_BINARY_DIR}/${renamed})
    find_program(genccode genccode PATHS /usr/sbin REQUIRED NO_CMAKE_FIND_ROOT_PATH)
    execute_process(COMMAND ${genccode} --filename data ${renamed}
        WORKING_DIRECTORY ${PROJECT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
    add_library(icudt STATIC ${PROJECT_BINARY_DIR}/data.c)
    set_target_properties(icuin PROPERTIES OUTPUT_NAME icui18n)
    set_target_properties(icudt PROPERTIES OUTPUT_NAME icudata)
else()
    string(REPLACE "l.dat" "_dat" symbol ${data})
    file(WRITE ${PROJECT_BINARY_DIR}/data.s ".section .rdata,\"dr\"\n.balign 16\n.globl ${symbol}\n"
        "${symbol}: .incbin \"${PROJECT_BINARY_DIR}/${data}\"\n")
    add_library(icudt STATIC ${PROJECT_BINARY_DIR}/data.s)
endif()

install(TARGETS gif uchardet icuuc icuin icudt)
install(DIRECTORY ${icu}/common/unicode ${icu}/i18n/unicode TYPE INCLUDE)

# Copied, because /usr/include as a whole would bring in the C library of Linux.
install(DIRECTORY /usr/include/boost /usr/include/nlohmann /usr/include/CLI TYPE INCLUDE)
function(describe_headers package target)
    set(folder ${CMAKE_INSTALL_PREFIX}/lib/cmake/${package})
    file(WRITE ${folder}/${package}Config.cmake "add_library(${target} INTERFACE IMPORTED)\n"
        "target_include_directories(${target} INTERFACE \"${CMAKE_INSTALL_PREFIX}/include\")\n")
    file(WRITE ${folder}/${package}ConfigVersion.cmake "set(PACKAGE_VERSION_COMPATIBLE TRUE)\n")
endfunction()
describe_headers(Boost Boost::headers)
describe_headers(nlohmann_json nlohmann_json::nlohmann_json)
describe_headers(CLI11 CLI11::CLI11)
