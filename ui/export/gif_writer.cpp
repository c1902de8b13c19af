#include "ui/export/gif_writer.h"

#include "core/input/input_error.h"
#include "core/text/language.h"

#include <QIODevice>
#include <gif_lib.h>

#include <array>
#include <memory>
#include <ranges>
#include <span>
#include <unordered_map>

namespace huffviz {
namespace {

constexpr std::size_t mostColours = 255;
/// The entry after the colours is transparent, and marks a pixel that has not changed.
constexpr GifPixelType unchanged = mostColours;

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

std::vector<QRgb> paletteOf(const std::vector<QImage>& samples)
{
    // Not a QHash, which ends the program when it runs out of memory.
    std::unordered_map<QRgb, int> counts;
    for (const QImage& sample : samples) {
        for (const QRgb pixel : pixelsOf(sample)) {
            ++counts[pixel];
        }
    }
    const auto colours = std::views::keys(counts);
    std::vector<QRgb> commonest(colours.begin(), colours.end());
    std::ranges::sort(commonest, std::greater(),
                      [&](QRgb colour) { return std::pair(counts[colour], colour); });
    std::vector<QRgb> palette;
    for (const QRgb colour : commonest) {
        if (palette.size() < mostColours && std::ranges::none_of(palette, [&](QRgb other) {
                return distance(colour, other) < 150;
            })) {
            palette.push_back(colour);
        }
    }
    return palette;
}

void expectOk(int status)
{
    if (status != GIF_OK) {
        throw InputError(Tr::tr("The GIF could not be encoded."));
    }
}

} // namespace

class GifEncoder {
public:
    GifEncoder(QIODevice& device, QSize size, std::vector<QRgb> palette)
        : m_size(size), m_palette(std::move(palette)),
          m_shown(static_cast<std::size_t>(size.width()) * size.height(), unchanged),
          m_file(EGifOpen(&device, writeToDevice, nullptr))
    {
        expectOk(m_file != nullptr ? GIF_OK : GIF_ERROR);
        std::array<GifColorType, mostColours + 1> colours{};
        std::ranges::transform(m_palette, colours.begin(), [](QRgb colour) {
            return GifColorType{static_cast<GifByteType>(qRed(colour)),
                                static_cast<GifByteType>(qGreen(colour)),
                                static_cast<GifByteType>(qBlue(colour))};
        });
        const ColorMapObject map{colours.size(), 8, false, colours.data()};
        EGifSetGifVersion(m_file.get(), true);
        expectOk(EGifPutScreenDesc(m_file.get(), size.width(), size.height(), 8, 0, &map));
        loopForEver();
    }

    /// Writes only the rectangle in which the picture differs from the one before.
    void add(const QImage& picture, int delay)
    {
        std::vector<GifPixelType> changes(m_shown.size(), unchanged);
        QRect changed;
        const std::span<const QRgb> pixels = pixelsOf(picture);
        for (int at = 0; at < std::ssize(changes); ++at) {
            if (const GifPixelType index = nearestTo(pixels[at]); index != m_shown[at]) {
                changes[at] = m_shown[at] = index;
                changed |= QRect(at % m_size.width(), at / m_size.width(), 1, 1);
            }
        }
        if (changed.isEmpty()) {
            changed = {0, 0, 1, 1}; // The delay needs a picture to belong to.
        }
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, delay, unchanged};
        std::array<GifByteType, 4> extension{};
        EGifGCBToExtension(&control, extension.data());
        expectOk(EGifPutExtension(m_file.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(),
                                  extension.data()));
        expectOk(EGifPutImageDesc(m_file.get(), changed.x(), changed.y(), changed.width(),
                                  changed.height(), false, nullptr));
        for (int y = changed.top(); y <= changed.bottom(); ++y) {
            expectOk(EGifPutLine(m_file.get(), &changes[y * m_size.width() + changed.x()],
                                 changed.width()));
        }
    }

private:
    struct Closer {
        void operator()(GifFileType* file) const { EGifCloseFile(file, nullptr); }
    };

    /// The device remembers a failed write, and its owner names the cause.
    static int writeToDevice(GifFileType* file, const GifByteType* data, int size)
    {
        static_cast<QIODevice*>(file->UserData)->write(reinterpret_cast<const char*>(data), size);
        return size;
    }

    void loopForEver()
    {
        constexpr std::string_view application = "NETSCAPE2.0";
        constexpr std::array<GifByteType, 3> endless{1, 0, 0};
        expectOk(EGifPutExtensionLeader(m_file.get(), APPLICATION_EXT_FUNC_CODE));
        expectOk(EGifPutExtensionBlock(m_file.get(), application.size(), application.data()));
        expectOk(EGifPutExtensionBlock(m_file.get(), endless.size(), endless.data()));
        expectOk(EGifPutExtensionTrailer(m_file.get()));
    }

    GifPixelType nearestTo(QRgb pixel)
    {
        GifPixelType& index =
            m_nearest[(qRed(pixel) >> 2 << 12) | (qGreen(pixel) >> 2 << 6) | (qBlue(pixel) >> 2)];
        if (index == unchanged) {
            const auto nearest = std::ranges::min_element(
                m_palette, {}, [&](QRgb colour) { return distance(colour, pixel); });
            index = static_cast<GifPixelType>(nearest - m_palette.begin());
        }
        return index;
    }

    QSize m_size;
    std::vector<QRgb> m_palette;
    /// By colour, at six bits a channel: the nearest entry, once it has been looked for.
    std::vector<GifPixelType> m_nearest = std::vector(1 << 18, unchanged);
    std::vector<GifPixelType> m_shown;
    std::unique_ptr<GifFileType, Closer> m_file;
};

GifWriter::GifWriter(QIODevice& device, const std::vector<QImage>& samples)
    : m_encoder(std::make_unique<GifEncoder>(device, samples.front().size(), paletteOf(samples)))
{
}

GifWriter::~GifWriter() = default;

void GifWriter::add(const QImage& picture, int delay)
{
    m_encoder->add(picture, delay);
}

} // namespace huffviz
