#include "ui/pages/input/table_preview.h"

#include "core/input/tables/inline_table.h"
#include "core/input/tables/table_reader.h"
#include "core/platform/platform.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"
#include "ui/pages/input/cell_view.h"
#include "ui/widgets/arranging.h"
#include "ui/widgets/button.h"
#include "ui/widgets/card.h"
#include "ui/widgets/choice_menu.h"
#include "ui/widgets/events.h"
#include "ui/widgets/label.h"
#include "ui/widgets/notice.h"

#include <QGridLayout>
#include <QGuiApplication>
#include <QScreen>
#include <QScrollArea>

namespace huffviz {
namespace {

Titles<Cut> cutTitles()
{
    return {{Tr::tr("Pairs, as in a:5 b:9"), Cut::Pairs},
            {Tr::tr("Cut at tabs"), Cut::Tab},
            {Tr::tr("Cut at commas"), Cut::Comma},
            {Tr::tr("Cut at semicolons"), Cut::Semicolon},
            {Tr::tr("Cut at colons"), Cut::Colon},
            {Tr::tr("Cut at |"), Cut::Bar},
            {Tr::tr("Cut at ="), Cut::Equals},
            {Tr::tr("Cut at spaces"), Cut::Spaces},
            {Tr::tr("Cut as most lines are"), Cut::Pattern},
            {Tr::tr("Cut at all punctuation"), Cut::Any},
            {Tr::tr("JSON or Python"), Cut::Json}};
}

Titles<Shape> shapeTitles()
{
    return {{Tr::tr("A symbol in each row"), Shape::Rows},
            {Tr::tr("Several symbols in a row"), Shape::SideBySide},
            {Tr::tr("A symbol in each column"), Shape::Sideways},
            {Tr::tr("A line for each cell"), Shape::Lines},
            {Tr::tr("A list without symbols"), Shape::List}};
}

Titles<DecimalMark> markTitles()
{
    return {{Tr::tr("Any decimal mark"), DecimalMark::Unknown},
            {Tr::tr("Decimal point"), DecimalMark::Point},
            {Tr::tr("Decimal comma"), DecimalMark::Comma}};
}

class TablePreview : public QDialog {
public:
    TablePreview(QWidget* parent, const Appearance& appearance, QString text, TableRequest request)
        : QDialog(parent), m_appearance(appearance), m_text(std::move(text)),
          m_request(std::move(request)),
          m_cut(makeMenuButton(cutTitles(), [this](Cut cut) { recut(cut, std::nullopt); })),
          m_shape(makeMenuButton(shapeTitles(),
                                 [this](Shape shape) { recut(m_request.reading.cut, shape); })),
          m_mark(makeMenuButton(markTitles(),
                                [this](DecimalMark mark) {
                                    read(settled(m_request.reading, &Reading::decimalMark, mark));
                                })),
          m_roles(new QGridLayout), m_cells(new CellView(appearance)),
          m_question(new Notice(Notice::Kind::Note, appearance)),
          m_result(new Label({}, appearance, type::code, &Theme::text)),
          m_use(makeButton(
              Tr::tr("Use this table"), appearance, this, [this] { accept(); },
              Button::Look::Primary))
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("preview");
        setWindowTitle(Tr::tr("How the table is read"));
        m_question->setObjectName("previewQuestion");
        m_result->setObjectName("previewResult");
        auto* title = new Label(windowTitle(), appearance, type::figure, &Theme::text);
        auto* detail = new Label(
            Tr::tr("Click a row to read or skip it. The buttons above a column say what it holds."),
            appearance, type::body);
        Button* cancel = makeButton(Tr::tr("Cancel"), appearance, this, [this] { reject(); });
        arrange(this, Qt::Vertical, appearance,
                {{title},
                 {detail},
                 {rowOf(appearance, {{m_cut}, {m_shape}, {m_mark}, {}})},
                 {new Card(appearance, makeSheet()), 1},
                 {m_question},
                 {rowOf(appearance, {{m_result, 1}, {cancel}, {m_use}})}},
                {20, 16, 20, 16});
        m_mark->setVisible(m_request.wantsWeights());
        resize(QSize(appearance.theme().px(880), appearance.theme().px(590))
                   .boundedTo(parent->window()->size())
                   .boundedTo(parent->screen()->availableSize() -
                              platform::marginAroundWindow(QGuiApplication::platformName())));
        connect(m_cells, &CellView::rowToggled, this,
                [this](RowPlace place, bool isRead) { read(withRow(pinned(), place, isRead)); });
        read(m_request.reading);
        m_use->setDefault(true);
        m_cells->setFocus();
    }

    /// With the first answer to each question, which is what is shown.
    const Reading& reading() const { return m_answered; }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (isEnter(*event)) {
            m_use->click();
        } else {
            QDialog::keyPressEvent(event);
        }
    }

private:
    template <class Value, class Choose>
    Button* makeMenuButton(const Titles<Value>& titles, Choose choose)
    {
        auto* button = new Button({}, m_appearance);
        auto* menu = new QMenu(button);
        QStringList texts;
        for (const auto& title : titles) {
            menu->addAction(title.first, this, [choose, value = title.second] { choose(value); });
            texts << title.first;
        }
        button->setMenu(menu);
        button->reserveWidthFor(texts);
        return button;
    }

    /// The buttons scroll sideways with their columns, and stay while the rows scroll.
    QWidget* makeSheet()
    {
        auto* roles = new QWidget;
        roles->setLayout(m_roles);
        m_roles->setContentsMargins({});
        m_roles->setHorizontalSpacing(0);
        m_roles->setVerticalSpacing(m_appearance.theme().px(3));
        m_roles->setColumnMinimumWidth(0, m_appearance.theme().px(CellView::useWidth));
        auto* area = new QScrollArea;
        area->setFrameShape(QFrame::NoFrame);
        area->setFocusPolicy(Qt::NoFocus);
        area->setWidgetResizable(true);
        area->setBackgroundRole(QPalette::Base);
        area->setWidget(columnOf(m_appearance, {{roles}, {m_cells, 1}}, {0, 4, 0, 0}, 4));
        return area;
    }

    /// A change to one row or column must not lead the reader to another cut.
    Reading pinned() const
    {
        Reading reading = m_request.reading;
        reading.cut = m_found.sheet.cut;
        reading.shape = m_found.sheet.shape;
        return reading;
    }

    void recut(std::optional<Cut> cut, std::optional<Shape> shape)
    {
        const Reading& old = m_request.reading;
        read(
            {.encoding = old.encoding, .cut = cut, .shape = shape, .decimalMark = old.decimalMark});
    }

    /// A column that takes the other's role gives its own in return.
    void giveRole(int column, bool isSymbols)
    {
        const auto [symbols, values] = std::pair(m_found.columns.symbols, m_found.columns.values);
        const int newSymbols = isSymbols           ? (column == symbols ? -1 : column)
                               : column == symbols ? values
                                                   : symbols;
        const int newValues = !isSymbols ? column : column == values ? symbols : values;
        Reading reading = pinned();
        reading.symbolColumn = newSymbols < 0 ? noColumn : QString::number(newSymbols + 1);
        reading.column = newValues < 0 ? QString() : QString::number(newValues + 1);
        read(reading);
    }

    void read(const Reading& reading)
    {
        constexpr int mostQuestions = 20;
        m_request.reading = reading;
        TableRequest answered = m_request;
        m_found = interpretTable(m_text, answered);
        const std::optional<Ambiguity> question = m_found.question;
        for (int count = 0; m_found.question && !m_found.fault && count < mostQuestions; ++count) {
            answered.reading = m_found.question->ways().front().reading;
            m_found = interpretTable(m_text, answered);
        }
        m_answered = answered.reading;
        m_cells->showCells(m_found);
        showTitle(m_cut, cutTitles(),
                  m_found.sheet.rows.empty() ? reading.cut.value_or(Cut::Any) : m_found.sheet.cut);
        showTitle(m_shape, shapeTitles(), reading.shape.value_or(m_found.sheet.shape));
        showTitle(m_mark, markTitles(), m_answered.decimalMark);
        showRoles();
        showResult(question);
    }

    template <class Value>
    static void showTitle(Button* button, const Titles<Value>& titles, Value value)
    {
        button->setText(
            std::ranges::find(titles, value, &std::pair<QString, Value>::second)->first);
        button->updateGeometry();
    }

    void showRoles()
    {
        const Theme& theme = m_appearance.theme();
        const int count = m_found.sheet.rows.empty() ? 0 : m_cells->cellColumnCount();
        for (auto column = static_cast<int>(m_roleButtons.size()); column < count; ++column) {
            m_roleButtons.push_back({makeRoleButton(column, true), makeRoleButton(column, false)});
        }
        for (int column = 0; column < std::ssize(m_roleButtons); ++column) {
            m_roleButtons[column][0]->showChecked(column == m_found.columns.symbols);
            m_roleButtons[column][1]->showChecked(column == m_found.columns.values);
            m_roles->setColumnMinimumWidth(column + 1,
                                           column < count ? theme.px(CellView::cellWidth) : 0);
            m_roles->setColumnStretch(column + 1, 0);
            for (Button* button : m_roleButtons[column]) {
                button->setVisible(column < count);
            }
        }
        m_roles->setColumnStretch(static_cast<int>(m_roleButtons.size()) + 1, 1);
    }

    Button* makeRoleButton(int column, bool isSymbols)
    {
        const QString role = isSymbols                  ? Tr::tr("Symbols")
                             : m_request.wantsWeights() ? Tr::tr("Weights")
                                                        : Tr::tr("Code words");
        Button* button = makeButton(role, m_appearance, this,
                                    [this, column, isSymbols] { giveRole(column, isSymbols); });
        button->setObjectName(QString(isSymbols ? "symbols%1" : "values%1").arg(column + 1));
        button->setAccessibleName(Tr::tr("%1 in column %2").arg(role).arg(column + 1));

        button->setFixedSize(m_appearance.theme().px(CellView::cellWidth - 4),
                             m_appearance.theme().px(28));
        m_roles->addWidget(button, isSymbols ? 0 : 1, column + 1, Qt::AlignHCenter);
        return button;
    }

    void showResult(const std::optional<Ambiguity>& question)
    {
        constexpr std::size_t mostWays = 3;
        m_question->clearLinks();
        m_question->setKind(m_found.fault ? Notice::Kind::Problem : Notice::Kind::Note);
        if (question && question->ways().size() <= mostWays && question->ways().size() > 1) {
            for (const Ambiguity::Way& way : question->ways()) {
                m_question->addLink(shortened(way.name, 22), [this, way] { read(way.reading); });
            }
        }
        m_question->say(m_found.fault ? m_found.fault->message()
                        : question    ? question->message()
                                      : QString());

        const std::vector<Entry>& entries = m_found.table.entries;
        m_use->setEnabled(!m_found.fault && !m_found.question && !entries.empty());
        const std::vector<Entry> first(
            entries.begin(), entries.begin() + std::min<std::ptrdiff_t>(12, std::ssize(entries)));
        m_result->setText(m_use->isEnabled()
                              ? Tr::tr("%1: %2").arg(symbolsPhrase(std::ssize(entries)),
                                                     isolated(shortened(inlineForm(first), 50)))
                              : QString());
    }

    const Appearance& m_appearance;
    QString m_text;
    TableRequest m_request;
    Reading m_answered;
    Interpretation m_found;
    Button* m_cut;
    Button* m_shape;
    Button* m_mark;
    QGridLayout* m_roles;
    std::vector<std::array<Button*, 2>> m_roleButtons;
    CellView* m_cells;
    Notice* m_question;
    Label* m_result;
    Button* m_use;
};

} // namespace

QDialog* previewTable(QWidget* parent, const Appearance& appearance, const QString& text,
                      const TableRequest& request, const std::function<void(const Reading&)>& use)
{
    auto* dialog = new TablePreview(parent->window(), appearance, text, request);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, use] { use(dialog->reading()); });
    dialog->open();
    return dialog;
}

} // namespace huffviz
