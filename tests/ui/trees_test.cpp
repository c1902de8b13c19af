// Every tab's tree is worked in the same way.
#include "tests/support/published.h"
#include "tests/support/window_driver.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QGraphicsItem>

using namespace huffviz;
using namespace huffviz::testing;

namespace {

/// Shows that slide of the lesson with every tab, and gives its tree the keys.
TreeView* showSlide(WindowDriver& user, int slide)
{
    user.drop(HUFFVIZ_TEST_DATA "/lessons/every-tab.huffviz");
    user.window().lesson().goTo(slide - 1);
    user.settle();
    auto* tree = user.visible<TreeView>();
    tree->setFocus();
    return tree;
}

} // namespace

class TreesTest : public QObject {
    Q_OBJECT

    TestApplication m_application;

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<int>("slide");
        QTest::addColumn<QString>("firstSymbol");
        QTest::newRow("watch") << 1 << "a";
        QTest::newRow("check") << 2 << "a";
        QTest::newRow("practice") << 3 << "a";
        QTest::newRow("prefix") << 4 << "a";
        QTest::newRow("greedy") << 5 << "a";
        QTest::newRow("quality") << 7 << "H";
        QTest::newRow("files") << 8 << "space";
    }

    void itZoomsAndFits()
    {
        const QFETCH_GLOBAL(int, slide);
        WindowDriver user;
        const TreeView* tree = showSlide(user, slide);
        const NodeId node = tree->shownNodes().front();
        const QRectF fitted = tree->placeOf(node);
        user.press(Qt::Key_Plus);
        QVERIFY(tree->placeOf(node).width() > 1.2 * fitted.width());
        user.press(Qt::Key_F);
        QCOMPARE(tree->placeOf(node), fitted);
    }

    void itIsSearched()
    {
        const QFETCH_GLOBAL(int, slide);
        const QFETCH_GLOBAL(QString, firstSymbol);
        WindowDriver user;
        const TreeView* tree = showSlide(user, slide);
        const QString said = user.live().scene().narration.headline;
        user.press(Qt::Key_F, Qt::ControlModifier);
        user.type(firstSymbol);
        user.settle();
        const NodeId leaf = user.live().scene().tree.value_or(Tree()).nodes->nodeOf(0);
        QCOMPARE(tree->frame().find(leaf)->emphasis, 1);
        QVERIFY(tree->frame().tint != Tint::Error);
        const Scene& scene = user.live().scene();
        VERIFY_CONTAINS(scene.searchResult + scene.narration.headline, firstSymbol);
        QVERIFY(scene.searchResult != scene.narration.headline);
        user.type("?");
        VERIFY_CONTAINS(user.live().scene().searchResult, "There is no symbol");
        user.press(Qt::Key_Escape);
        QCOMPARE(user.live().scene().narration.headline, said);
    }

    void eachNodeIsAnItemThatCanBePointedAt()
    {
        const QFETCH_GLOBAL(int, slide);
        const QFETCH_GLOBAL(QString, firstSymbol);
        WindowDriver user;
        TreeView* tree = showSlide(user, slide);
        QCOMPARE(tree->items().size(), 2 * std::ssize(tree->shownNodes()));
        const QPointF leaf =
            tree->placeOf(user.live().scene().tree.value_or(Tree()).nodes->nodeOf(0)).center();
        user.hover(tree->viewport(), leaf);
        QCOMPARE(user.live().pointed(), 0);
        VERIFY_CONTAINS(tree->itemAt(leaf.toPoint())->toolTip(), firstSymbol);
        user.hover(tree->viewport(), {2, 2});
        QCOMPARE(user.live().pointed(), noSymbol);
    }

    void itIsWalkedByKeysAndSpoken()
    {
        const QFETCH_GLOBAL(int, slide);
        WindowDriver user;
        TreeView* tree = showSlide(user, slide);
        user.press(Qt::Key_Down);
        const NodeId first = tree->cursorNode();
        user.press(Qt::Key_Down);
        QVERIFY(tree->placeOf(tree->cursorNode()).center().x() > tree->placeOf(first).center().x());
        user.press(Qt::Key_Up);
        QCOMPARE(tree->cursorNode(), first);
        const QAccessibleInterface* spoken = QAccessible::queryAccessibleInterface(tree)->child(0);
        QVERIFY(spoken->state().focused && !spoken->text(QAccessible::Name).isEmpty());
    }

    void aLargeOneIsFoldedAndOpened()
    {
        const QFETCH_GLOBAL(int, slide);
        if (slide != 2) {
            QSKIP("Those of Watch and Real files are folded in real_files_test.");
        }
        QString symbols;
        for (char16_t symbol = 0x4E00; symbols.size() < 300; ++symbol) {
            symbols += QChar(symbol);
        }
        WindowDriver user(text(symbols));
        user.press(Qt::Key_2, Qt::ControlModifier);
        user.click(user.button("Start from ours"));
        user.settle();
        auto* tree = user.visible<TreeView>();
        const std::vector<NodeId> nodes = tree->shownNodes();
        const NodeId wedge = *std::ranges::find_if(
            nodes, [&](NodeId node) { return tree->frame().find(node)->fold > 0; });
        user.click(tree->viewport(), tree->placeOf(wedge).center());
        user.settle();
        QCOMPARE(tree->frame().find(wedge)->fold, 0);
        user.click(user.button("Whole tree"));
        user.settle();
        QCOMPARE(tree->shownNodes(), nodes);
    }
};

QTEST_MAIN(TreesTest)
#include "trees_test.moc"
