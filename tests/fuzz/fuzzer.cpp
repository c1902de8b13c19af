// libFuzzer's way into the reader that HUFFVIZ_READER names.
#include "tests/fuzz/readers.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    huffviz::testing::HUFFVIZ_READER(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
