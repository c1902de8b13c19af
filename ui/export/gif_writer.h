// Writes pictures of one size as an animated GIF, through giflib.
#pragma once

#include <QImage>

#include <functional>
#include <vector>

class QIODevice;

namespace huffviz {

/// Takes a picture, and the hundredths of a second for which it is shown.
using AddPicture = std::function<void(const QImage&, int delay)>;

/// The colours are the commonest of `samples`. `animate` is called once, and adds the pictures.
/// Throws InputError.
void writeGif(QIODevice& device, const std::vector<QImage>& samples,
              const std::function<void(const AddPicture&)>& animate);

} // namespace huffviz
