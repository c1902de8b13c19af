// The first bits of a DEFLATE block as they are read, and under them what they have written.
#pragma once

#include "ui/state/packed_file.h"
#include "ui/widgets/drawing.h"

namespace huffviz {

class BlockStrip : public Drawing {
    Q_OBJECT

public:
    BlockStrip(const PackedFile& file, const Appearance& appearance);

protected:
    void paint(const ThemedPainter& painter) override;

private:
    void paintBits(const ThemedPainter& painter, const QRectF& row) const;
    void paintOutput(const ThemedPainter& painter, const QRectF& row) const;

    const PackedFile& m_file;
};

} // namespace huffviz
