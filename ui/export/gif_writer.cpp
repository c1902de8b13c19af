#include "ui/export/gif_writer.h"

#include "core/input/input_error.h"
#include "core/text/language.h"

#include <QHash>
#include <QIODevice>
#include <cgif.h>

#include <memory>
#include <span>

namespace huffviz {
namespace {

std::span<const QRgb> pixelsOf(const QImage& image)
{
    return {reinterpret_cast<const QRgb*>(image.constBits()),
            static_cast<std::size_t>(image.width()) * image.height()};
}

int distance(QRgb a, QRgb b)
{
    const auto square = [](int value) { return value * value; };
    return square(qRed(a) - qRed(b)) + square(qGreen(a) - qGreen(b)) + square(qBlue(a) - qBlue(b));
}

/// One entry is left free, for cgif to mark what has not changed.
std::vector<QRgb> paletteOf(const std::vector<QImage>& samples)
{
    constexpr std::size_t mostColours = 255;
    QHash<QRgb, int> counts;
    for (const QImage& sample : samples) {
        for (const QRgb pixel : pixelsOf(sample)) {
            ++counts[pixel];
        }
    }
    QList<QRgb> commonest = counts.keys();
    std::ranges::sort(commonest, std::greater(),
                      [&](QRgb colour) { return std::pair(counts[colour], colour); });
    std::vector<QRgb> palette;
    for (const QRgb colour : std::as_const(commonest)) {
        if (palette.size() < mostColours && std::ranges::none_of(palette, [&](QRgb other) {
                return distance(colour, other) < 150;
            })) {
            palette.push_back(colour);
        }
    }
    return palette;
}

} // namespace

void writeGif(QIODevice& device, const std::vector<QImage>& samples,
              const std::function<void(const AddPicture&)>& animate)
{
    const std::vector<QRgb> palette = paletteOf(samples);
    std::vector<uint8_t> channels;
    for (const QRgb colour : palette) {
        channels.insert(channels.end(),
                        {static_cast<uint8_t>(qRed(colour)), static_cast<uint8_t>(qGreen(colour)),
                         static_cast<uint8_t>(qBlue(colour))});
    }
    CGIF_Config config{};
    config.pGlobalPalette = channels.data();
    config.numGlobalPaletteEntries = static_cast<uint16_t>(palette.size());
    config.attrFlags = CGIF_ATTR_IS_ANIMATED;
    config.width = static_cast<uint16_t>(samples.front().width());
    config.height = static_cast<uint16_t>(samples.front().height());
    config.pContext = &device;
    // The device remembers a failed write, and its owner names the cause.
    config.pWriteFn = [](void* context, const uint8_t* data, std::size_t size) {
        static_cast<QIODevice*>(context)->write(reinterpret_cast<const char*>(data),
                                                static_cast<qint64>(size));
        return 0;
    };
    std::unique_ptr<CGIF, decltype(&cgif_close)> gif(cgif_newgif(&config), cgif_close);
    const auto expect = [](bool isSo) {
        if (!isSo) {
            throw InputError(Tr::tr("The GIF could not be encoded."));
        }
    };
    expect(gif != nullptr);

    // By colour, at six bits a channel: the nearest entry, once it has been looked for.
    std::vector<int> nearest(1 << 18, -1);
    std::vector<uint8_t> indices;
    animate([&](const QImage& picture, int delay) {
        indices.clear();
        for (const QRgb pixel : pixelsOf(picture)) {
            int& index =
                nearest[(qRed(pixel) >> 2 << 12) | (qGreen(pixel) >> 2 << 6) | (qBlue(pixel) >> 2)];
            if (index < 0) {
                index = static_cast<int>(
                    std::ranges::min_element(palette, {},
                                             [&](QRgb colour) { return distance(colour, pixel); }) -
                    palette.begin());
            }
            indices.push_back(static_cast<uint8_t>(index));
        }
        CGIF_FrameConfig frame{};
        frame.pImageData = indices.data();
        frame.delay = static_cast<uint16_t>(delay);
        frame.genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW;
        expect(cgif_addframe(gif.get(), &frame) == CGIF_OK);
    });
    expect(cgif_close(gif.release()) == CGIF_OK);
}

} // namespace huffviz
