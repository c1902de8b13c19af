#include "tests/support/published.h"
#include "tests/support/window_driver.h"
#include "ui/scene/tree/tree_controls.h"
#include "ui/window/focus_ring.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QApplication>
#include <QGraphicsItem>
#include <QSettings>
#include <QVector3D>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

QVector3D linear(const QColor& colour)
{
    const auto channel = [](float value) {
        return value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
    };
    return {channel(colour.redF()), channel(colour.greenF()), channel(colour.blueF())};
}

/// As WCAG 2 defines it.
double contrast(const QColor& a, const QColor& b)
{
    const auto luminance = [](const QColor& colour) {
        return QVector3D::dotProduct(linear(colour), {0.2126F, 0.7152F, 0.0722F}) + 0.05;
    };
    return std::max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

using Vision = std::array<QVector3D, 3>;

/// In CIE L*a*b*, as it is seen.
QVector3D seen(const QColor& colour, const Vision& vision)
{
    const auto through = [](const Vision& rows, QVector3D value) {
        return QVector3D(QVector3D::dotProduct(rows[0], value),
                         QVector3D::dotProduct(rows[1], value),
                         QVector3D::dotProduct(rows[2], value));
    };
    const QVector3D xyz = through(
        // NOLINTNEXTLINE(modernize-use-std-numbers): it is near log10(e) by chance.
        {{{0.4339F, 0.3762F, 0.1899F}, {0.2126F, 0.7152F, 0.0722F}, {0.0178F, 0.1095F, 0.8728F}}},
        through(vision, linear(colour)));
    return {116 * std::cbrt(xyz.y()) - 16, 500 * (std::cbrt(xyz.x()) - std::cbrt(xyz.y())),
            200 * (std::cbrt(xyz.y()) - std::cbrt(xyz.z()))};
}

} // namespace

class AccessTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

private slots:
    void cleanup() { QSettings().clear(); }

    void allTextHasTheContrastOfWcagAa()
    {
        for (Theme theme : {Theme::light(), Theme::dark(), Theme::highContrast()}) {
            std::vector<std::pair<QColor, QColor>> pairs{
                {theme.hot, theme.card},          {theme.hot, theme.hotSoft},
                {theme.accent, theme.card},       {theme.accent, theme.window},
                {theme.accent, theme.accentSoft}, {theme.onAccent, theme.accent},
                {theme.error, theme.card},        {theme.error, theme.errorSoft},
                {theme.right, theme.card},        {theme.text, theme.track}};
            for (const QColor& ground : {theme.card, theme.window, theme.accentSoft, theme.hotSoft,
                                         theme.errorSoft, theme.rightSoft}) {
                pairs.insert(pairs.end(), {{theme.text, ground}, {theme.quietText, ground}});
            }
            for (int symbol = 0; symbol < 600; ++symbol) {
                theme.hasSafeColours = symbol >= 580;
                pairs.emplace_back(theme.onSymbol, theme.symbolColour(symbol));
            }
            for (const auto& [text, ground] : pairs) {
                QVERIFY2(contrast(text, ground) >= 4.5,
                         qPrintable(text.name() + " on " + ground.name()));
            }
        }
    }

    void theSafeColoursStayApartForDichromats()
    {
        // Protanopia, deuteranopia and tritanopia, after Machado, Oliveira and Fernandes (2009).
        const std::array<Vision, 3> visions{
            {{{{0.152F, 1.053F, -0.205F}, {0.115F, 0.786F, 0.099F}, {-0.004F, -0.048F, 1.052F}}},
             {{{0.367F, 0.861F, -0.228F}, {0.280F, 0.673F, 0.047F}, {-0.012F, 0.043F, 0.969F}}},
             {{{1.256F, -0.077F, -0.179F}, {-0.078F, 0.931F, 0.148F}, {0.005F, 0.691F, 0.304F}}}}};
        const Theme theme{.hasSafeColours = true};
        for (const Vision& vision : visions) {
            for (int first = 0; first < 9; ++first) {
                for (int second = 0; second < first; ++second) {
                    const float distance = (seen(theme.symbolColour(first), vision) -
                                            seen(theme.symbolColour(second), vision))
                                               .length();
                    QVERIFY2(
                        distance > 7,
                        qPrintable(QString("%1, %2: %3").arg(first).arg(second).arg(distance)));
                }
            }
        }
    }

    void aScreenReaderGetsNarrationTreeAndFigures()
    {
        WindowDriver user(table("a:1 b:2 c:4"));
        user.press(Qt::Key_End);
        const QAccessibleInterface* stage =
            QAccessible::queryAccessibleInterface(user.find<TreeView>());
        VERIFY_CONTAINS(stage->text(QAccessible::Description), "takes 10 bits");
        QStringList nodes;
        for (int index = 0; index < 5; ++index) {
            nodes << stage->child(index)
                         ->text(QAccessible::Name)
                         .remove(QChar(0x2068))
                         .remove(QChar(0x2069));
        }
        QCOMPARE(nodes,
                 QStringList({"a: weight 1, code word 00", "Weight 3, over a (1) and b (2)",
                              "b: weight 2, code word 01", "Weight 7, over the tree of 3 and c (4)",
                              "c: weight 4, code word 1"}));
        VERIFY_CONTAINS(QAccessible::queryAccessibleInterface(user.find<PanelView>("figures"))
                            ->text(QAccessible::Description),
                        "Plain 56");
    }

    void theKeyboardSwapsSidesAndSortsTheTable()
    {
        WindowDriver user(table("b:2 a:1 c:4"));
        user.press(Qt::Key_End);
        user.press(Qt::Key_Down, {}, 2);
        user.press(Qt::Key_Return);
        QCOMPARE(codesOf(user.watch().run()), "b=00 a=01 c=1");

        auto* codes = user.find<TableView>("codes");
        user.tabTo(codes);
        const auto* ring = user.visible<FocusRing>();
        QVERIFY(ring->geometry().contains(codes->mapTo(&user.window(), codes->rect().center())));
        user.press(Qt::Key_Return);
        user.press(Qt::Key_Down);
        QCOMPARE(user.row(0), "a|1|01|2");
        QCOMPARE(user.live().pointed(), 1);
    }

    void theRingOnANodeComesAndGoesWithTheFocus()
    {
        WindowDriver user(table("b:2 a:1 c:4"));
        auto* stage = user.find<TreeView>();
        const auto rings = [&] {
            user.settle();
            return std::ranges::count_if(stage->items(), &QGraphicsItem::hasFocus);
        };
        user.press(Qt::Key_F, Qt::ControlModifier);
        user.press(Qt::Key_Down);
        QCOMPARE(rings(), 1);
        QVERIFY(stage->hasFocus());
        user.press(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(rings(), 0);
    }

    void theFinderIsThereOnlyWhileItHasTheKeys()
    {
        WindowDriver user(table("b:2 a:1 c:4"));
        const auto* finder = user.find<QWidget>("finder");
        user.press(Qt::Key_F, Qt::ControlModifier);
        QVERIFY(finder->isVisible() && finder->hasFocus());
        user.press(Qt::Key_Escape);
        QVERIFY(finder->isHidden());

        const WindowDriver inFront;
        user.find<TreeView>()->controls().startFinding();
        QVERIFY(finder->isHidden());
    }

    void tabReachesEveryButtonOfEveryPage()
    {
        WindowDriver user;
        user.chooseInMenuBar("Lesson", "Open the ready lecture");
        for (const Qt::Key page : {Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4}) {
            user.press(page, Qt::ControlModifier);
            QSet<QWidget*> reached;
            for (int press = 0; press < 90; ++press) {
                user.press(Qt::Key_Tab);
                reached << QApplication::focusWidget();
            }
            for (QAbstractButton* button : user.window().findChildren<QAbstractButton*>()) {
                QVERIFY2(!button->isVisible() || !button->isEnabled() || reached.contains(button),
                         qPrintable(button->text()));
            }
        }
    }

    void preferencesWorkAndAreRemembered()
    {
        {
            WindowDriver user(text("banana"));
            for (const char* entry : {"Reduced motion", "Larger text", "Colours for"}) {
                user.chooseInMenuBar("View", entry);
            }
            user.chooseInMenuBar("View", "Theme", "High contrast");
            user.chooseInMenuBar("View", "Panels", "Algorithm");
            user.chooseInMenuBar("Steps", "Speed", "2×");
            user.press(Qt::Key_Right);
            QCOMPARE(user.find<TreeView>()->frame(), user.find<TreeView>()->restingFrame());
            user.window().close();
        }
        WindowDriver user;
        const Theme& theme = user.window().appearance().theme();
        QVERIFY(theme.hasSafeColours && theme.reducesMotion);
        QCOMPARE(theme.scale, 1.2);
        QCOMPARE(theme.card, Qt::black);
        QVERIFY(!user.shows("algorithm"));
        QCOMPARE(user.player().speed(), 2);
    }
};

QTEST_MAIN(AccessTest)
#include "access_test.moc"
