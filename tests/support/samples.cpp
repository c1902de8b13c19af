#include "tests/support/samples.h"

#include <QByteArrayList>
#include <QRandomGenerator>
#include <zlib.h>

namespace huffviz::testing {

QByteArray prose(qsizetype size)
{
    const QByteArrayList words =
        QByteArray("Give frequent symbols short code words and rare ones long words. Let no word "
                   "begin another, so that the bits need no gaps. "
                   "Such a prefix code is a tree: each symbol is a leaf, and its word is the path "
                   "from the root. Make a leaf for each symbol, "
                   "weighted by its count. Merge the two lightest trees under a node that weighs "
                   "their sum, and repeat until one tree is left. "
                   "Moving a lighter symbol deeper, in exchange for a heavier one, never costs "
                   "more. Ties and sides change the words, never the total. "
                   "In 1951 David Huffman, a graduate student at MIT, chose a term paper in place "
                   "of Robert Fano’s final exam: find the shortest code. "
                   "It is the last stage of DEFLATE (and so of ZIP, gzip and PNG); JPEG uses it "
                   "too. Just why is it “the best”? Quite a question!")
            .split(' ');
    QRandomGenerator random(1952);
    QByteArray text;
    text.reserve(size + 20);
    while (text.size() < size) {
        text += words[random.bounded(words.size())];
        text += random.bounded(90) == 0 ? '\n' : ' ';
    }
    return text;
}

QByteArray noise(qsizetype size)
{
    QRandomGenerator random(1952);
    QByteArray bytes(size, 0);
    std::ranges::generate(bytes, [&] { return static_cast<char>(random.generate()); });
    return bytes;
}

QByteArray zlibGzip(const QByteArray& bytes, int strategy, int level, int memoryLevel)
{
    constexpr int asGzip = 16 + MAX_WBITS;
    z_stream stream{};
    deflateInit2(&stream, level, Z_DEFLATED, asGzip, memoryLevel, strategy);
    QByteArray input = bytes;
    QByteArray packed(2 * bytes.size() + 100, 0);
    stream.next_in = reinterpret_cast<Bytef*>(input.data());
    stream.avail_in = input.size();
    stream.next_out = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_out = packed.size();
    ::deflate(&stream, Z_FINISH);
    packed.chop(stream.avail_out);
    deflateEnd(&stream);
    return packed;
}

} // namespace huffviz::testing
