// Writes pictures of one size as an animated GIF, through giflib.
#pragma once

#include <QImage>

#include <memory>
#include <vector>

class QIODevice;

namespace huffviz {

class GifEncoder;

/// Both functions throw InputError. The file is whole when the writer has gone.
class GifWriter {
public:
    /// The colours are the commonest of `samples`.
    GifWriter(QIODevice& device, const std::vector<QImage>& samples);
    Q_DISABLE_COPY_MOVE(GifWriter)
    ~GifWriter();

    /// `delay` is the hundredths of a second for which the picture is shown.
    void add(const QImage& picture, int delay);

private:
    std::unique_ptr<GifEncoder> m_encoder;
};

} // namespace huffviz
