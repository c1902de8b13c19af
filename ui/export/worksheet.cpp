#include "ui/export/worksheet.h"

#include "core/formats/saving.h"
#include "core/input/input_error.h"
#include "core/input/message.h"
#include "core/steps/run_tree.h"
#include "core/text/language.h"
#include "ui/export/paper.h"
#include "ui/scene/media/slide_painter.h"

#include <QFileInfo>

#include <list>

namespace huffviz {
namespace {

constexpr int symbolsPerLine = 13;

class ExercisePage {
public:
    ExercisePage(const ThemedPainter& painter, const Exercise& exercise, ExerciseShape shape,
                 qreal top)
        : m_painter(painter), m_theme(painter.theme()), m_exercise(exercise), m_shape(shape),
          m_run(exercise.alphabet, {}), m_y(top)
    {
    }

    void drawSheet(qreal height)
    {
        drawHeading(Tr::tr("Huffman coding: exercise %1").arg(m_exercise.seed));
        drawQuestion(Tr::tr("Name"));
        m_y += 10;
        drawText(Tr::tr("A message has these symbols, each as often as its weight says."),
                 type::body);
        drawTable(Rows::Weights);
        drawText(Tr::tr("1. Build the Huffman tree."), type::strong);
        drawText(m_shape.hasTies
                     ? Tr::tr("Put the lighter tree on the left, and label left edges 0. Of equal "
                              "weights, take a single letter "
                              "before a merged tree, the earlier of two letters, and the older of "
                              "two merged trees; that one goes left.")
                     : Tr::tr("Put the lighter tree on the left, and label left edges 0."),
                 type::body);
        const qreal rest = 30 + tableHeight(1) + 3 * questionHeight;
        const QRectF room(0, m_y, paperWidth, height - m_y - rest - 14);
        m_painter.outline(room, 8, m_theme.line, 1);
        m_y = room.bottom() + 14;
        drawText(Tr::tr("2. Read off the code words."), type::strong);
        drawTable(Rows::BlankCodes);
        drawQuestion(Tr::tr("3. Encode “%1”.").arg(textOf(m_exercise.toEncode)));
        drawQuestion(Tr::tr("4. Decode %1.")
                         .arg(QString::fromStdString(encode(m_exercise.toDecode, m_run.code()))));
        drawQuestion(Tr::tr("5. How many bits does the whole message take?"));
    }

    void drawKey(qreal height)
    {
        const qreal bottom = m_y + height;
        drawHeading(Tr::tr("Key to exercise %1").arg(m_exercise.seed));

        const QRectF room(0, 0, paperWidth,
                          bottom - m_y - tableHeight(2) -
                              (m_run.alphabet().size() > symbolsPerLine ? 110 : 84));
        paintTree(m_painter, finishedTreeOf(std::make_shared<const Run>(m_run)),
                  room.translated(0, m_y - 6));
        m_y += room.height();
        drawTable(Rows::WeightsAndCodes);

        QStringList merges;
        for (NodeId node = m_run.forest().leafCount(); node < m_run.forest().size(); ++node) {
            merges << m_run.weightOf(node);
        }
        drawText(Tr::tr("3. “%1” is %2.    4. %3 is “%4”.")
                     .arg(textOf(m_exercise.toEncode), wordsOf(m_exercise.toEncode),
                          wordsOf(m_exercise.toDecode), textOf(m_exercise.toDecode)),
                 type::body);
        drawText(Tr::tr("5. The merges add up to %1 = %2, with any ties and sides.")
                     .arg(merges.join(" + "), m_run.costPhrase(m_run.cost())),
                 type::body);
    }

private:
    enum class Rows { Weights, BlankCodes, WeightsAndCodes };

    static constexpr qreal rowHeight = 26;
    static constexpr qreal questionHeight = 40;

    QString textOf(const Message& message) const { return spellMessage(message, m_run.alphabet()); }

    QString wordsOf(const Message& message) const
    {
        QStringList words;
        for (const SymbolId symbol : message) {
            words << m_run.codeWord(symbol);
        }
        return words.join(u' ');
    }

    int lineCount() const
    {
        return (m_run.alphabet().size() + symbolsPerLine - 1) / symbolsPerLine;
    }
    qreal tableHeight(int rows) const { return lineCount() * ((rows + 1) * rowHeight + 8) + 4; }

    void drawHeading(const QString& title)
    {
        const auto level = std::ranges::find(allLevels, m_shape, shapeOf);
        const QRectF line(0, m_y, paperWidth, 34);
        m_painter.text(line, Qt::AlignLeft, title, type::headline, m_theme.text);
        m_painter.text(line, Qt::AlignRight,
                       level == allLevels.end()
                           ? symbolsPhrase(m_shape.symbols)
                           : Tr::tr("In huffviz: Practice, %1").arg(levelName(*level)),
                       type::caption, m_theme.quietText);
        m_y = line.bottom();
    }

    void drawText(const QString& text, TextStyle style)
    {
        const qreal height = m_painter.paragraphHeight(text, style, paperWidth);
        m_painter.paragraph({0, m_y, paperWidth, height}, Qt::AlignLeft, text, style, m_theme.text);
        m_y += height + 6;
    }

    /// With a line to write on.
    void drawQuestion(const QString& text)
    {
        const QRectF line(0, m_y + 12, paperWidth, questionHeight - 12);
        m_painter.text(line, Qt::AlignLeft, text, type::strong, m_theme.text);
        m_painter.line({m_painter.width(text, type::strong) + 12, line.bottom() - 6},
                       {line.right(), line.bottom() - 6}, m_theme.line, 0.8);
        m_y = line.bottom();
    }

    /// With the symbols along the top.
    void drawTable(Rows rows)
    {
        constexpr qreal labelWidth = 70;
        const int count = m_run.alphabet().size();
        const int perLine = (count + lineCount() - 1) / lineCount();
        const qreal width = std::min(110.0, (paperWidth - labelWidth) / perLine);
        for (int first = 0; first < count; first += perLine, m_y += 8) {
            const auto drawRow = [&](const QString& label, TextStyle style,
                                     const std::function<QString(SymbolId)>& textOfCell) {
                m_painter.text({0, m_y, labelWidth, rowHeight}, Qt::AlignLeft, label, type::title,
                               m_theme.quietText);
                for (SymbolId symbol = first; symbol < std::min(count, first + perLine); ++symbol) {
                    const QRectF cell(labelWidth + (symbol - first) * width, m_y, width, rowHeight);
                    m_painter.outline(cell.adjusted(-0.4, -0.4, 0.4, 0.4), 0.4, m_theme.line, 0.8);
                    m_painter.text(cell.adjusted(2, 0, -2, 0), Qt::AlignHCenter, textOfCell(symbol),
                                   style, m_theme.text);
                }
                m_y += rowHeight;
            };
            drawRow(Tr::tr("Symbol"), type::currentCode,
                    [&](SymbolId symbol) { return m_run.alphabet().symbols[symbol].text; });
            if (rows != Rows::BlankCodes) {
                drawRow(Tr::tr("Weight"), type::body, [&](SymbolId symbol) {
                    return m_run.weightOf(m_run.forest().leafOf(symbol));
                });
            }
            if (rows != Rows::Weights) {
                drawRow(Tr::tr("Code"), type::code, [&](SymbolId symbol) {
                    return rows == Rows::WeightsAndCodes ? m_run.codeWord(symbol) : QString();
                });
            }
        }
        m_y += 4;
    }

    const ThemedPainter& m_painter;
    const Theme& m_theme;
    const Exercise& m_exercise;
    ExerciseShape m_shape;
    Run m_run;
    qreal m_y;
};

void drawPages(NewFile& file, const std::vector<Exercise>& exercises, ExerciseShape shape,
               bool isKey)
{
    if (!file.isStream() &&
        QFileInfo(file.fileName()).suffix().compare("pdf", Qt::CaseInsensitive) != 0) {
        throw InputError(
            Tr::tr("“%1” does not end in .pdf, and a worksheet is a PDF.").arg(file.fileName()));
    }
    const QString title =
        isKey ? Tr::tr("Huffman coding: key") : Tr::tr("Huffman coding: exercises");
    PaperPages pages(file, title, Paper::Local);
    const std::size_t perPage = isKey && shape.symbols <= 6 ? 2 : 1;
    const qreal height = pages.height() / static_cast<qreal>(perPage);
    for (std::size_t index = 0; index < exercises.size(); ++index) {
        if (index > 0 && index % perPage == 0) {
            pages.startNext();
        }
        ExercisePage page(pages.painter(), exercises[index], shape,
                          static_cast<qreal>(index % perPage) * height);
        if (isKey) {
            page.drawKey(height);
        } else {
            page.drawSheet(height);
        }
    }
    pages.finish();
}

} // namespace

void writeWorksheet(const std::vector<Exercise>& exercises, ExerciseShape shape,
                    const QString& sheetPath, const QString& keyPath)
{
    if (!keyPath.isEmpty() &&
        platform::absolutePath(sheetPath) == platform::absolutePath(keyPath)) {
        throw InputError(
            Tr::tr("The key needs a file of its own, or it would replace the exercises."));
    }
    std::list<NewFile> files;
    for (const QString& path : {sheetPath, keyPath}) {
        if (!path.isEmpty()) {
            drawPages(files.emplace_back(path), exercises, shape, path == keyPath);
        }
    }
    std::ranges::for_each(files, &NewFile::finish);
}

} // namespace huffviz
