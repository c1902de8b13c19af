#include "ui/theme/theme.h"

#include <array>
#include <cmath>

namespace huffviz {

Theme Theme::light()
{
    return {.isDark = false,
            .window = 0xF3F4F7,
            .card = 0xFFFFFF,
            .border = 0xE1E4EA,
            .text = 0x1C2230,
            .quietText = 0x616B80,
            .line = 0x939DB2,
            .track = 0xDDE1E8,
            .accent = 0x2D5DE0,
            .accentSoft = 0xE5ECFF,
            .onAccent = 0xFFFFFF,
            .hot = 0xC23C08,
            .hotSoft = 0xFFF0E4,
            .error = 0xB91C2C,
            .errorSoft = 0xFDECEE,
            .right = 0x14733F,
            .rightSoft = 0xE3F6EA,
            .onSymbol = 0x1C2230};
}

Theme Theme::dark()
{
    return {.isDark = true,
            .window = 0x12151C,
            .card = 0x1B202B,
            .border = 0x2A3140,
            .text = 0xEDF0F6,
            .quietText = 0x9CA6BA,
            .line = 0x6B7690,
            .track = 0x303848,
            .accent = 0x7EA2FF,
            .accentSoft = 0x25314F,
            .onAccent = 0x12151C,
            .hot = 0xFFA257,
            .hotSoft = 0x35281E,
            .error = 0xFF939C,
            .errorSoft = 0x3D2028,
            .right = 0x6FDB9B,
            .rightSoft = 0x1C3529,
            .onSymbol = 0x1C2230};
}

Theme Theme::highContrast()
{
    return {.isDark = true,
            .window = Qt::black,
            .card = Qt::black,
            .border = 0xFFFFFF,
            .text = 0xFFFFFF,
            .quietText = 0xE8E8E8,
            .line = 0xD8D8D8,
            .track = 0x505050,
            .accent = 0x62E0FF,
            .accentSoft = 0x00303D,
            .onAccent = Qt::black,
            .hot = 0xFFE433,
            .hotSoft = 0x302A00,
            .error = 0xFFA8B0,
            .errorSoft = 0x3A0008,
            .right = 0x7DFFA8,
            .rightSoft = 0x002E10,
            .onSymbol = Qt::black};
}

QFont Theme::font(TextStyle style) const
{
    return fontOf(style.face, px(style.size));
}

QPalette Theme::palette() const
{
    QPalette palette(text, card, border, line, track, text, text, card, window);
    palette.setColor(QPalette::AlternateBase, accentSoft);
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, onAccent);
    palette.setColor(QPalette::PlaceholderText, quietText);
    palette.setColor(QPalette::Link, accent);
    palette.setColor(QPalette::ToolTipBase, card);
    palette.setColor(QPalette::ToolTipText, text);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, line);
    }
    return palette;
}

QColor Theme::symbolColour(int symbol) const
{
    if (symbol < 0) {
        return track;
    }
    if (hasSafeColours) {
        // Paul Tol's "light" scheme.
        constexpr std::array<QRgb, 9> safe{0x77AADD, 0xEE8866, 0xEEDD88, 0xFFAABB, 0x99DDFF,
                                           0x44BB99, 0xBBCC33, 0xAAAA00, 0xDDDDDD};
        return safe[symbol % safe.size()];
    }
    constexpr std::array<QRgb, 12> chosen{0xFFD08A, 0x9FD8F7, 0x9BE3C4, 0xF5EA92,
                                          0xC7B8F5, 0xF7B3CF, 0xC8DE9A, 0xFFB4A2,
                                          0xA9BFF7, 0x8FE0E0, 0xE6B8F0, 0xDCCBB0};
    if (symbol < std::ssize(chosen)) {
        return chosen[symbol];
    }
    // Turning by the golden angle keeps symbols that follow each other far apart in hue.
    const auto hue = static_cast<float>(std::fmod(symbol * 0.381966, 1.0));
    const auto shade = static_cast<float>(symbol % 3);
    return QColor::fromHslF(hue, 0.75F - 0.14F * shade, 0.84F - 0.045F * shade).toRgb();
}

QColor mix(const QColor& from, const QColor& to, qreal share)
{
    const auto channel = [&](int a, int b) { return qRound(a + (b - a) * share); };
    return {channel(from.red(), to.red()), channel(from.green(), to.green()),
            channel(from.blue(), to.blue())};
}

} // namespace huffviz
