#include "ui/scene/media/screen_reader.h"

#include "ui/scene/panels/panel_view.h"
#include "ui/scene/tree/tree_view.h"
#include "ui/scene/verdict_view.h"

#include <QAccessibleWidget>
#include <QPointer>

namespace huffviz {
namespace {

/// The node at a place of the stage, from the left, whichever that is at the moment.
class SpokenNode : public QAccessibleInterface {
public:
    SpokenNode(TreeView* stage, int place) : m_stage(stage), m_place(place) {}

    int place() const { return m_place; }

    bool isValid() const override { return m_stage != nullptr; }
    QObject* object() const override { return nullptr; }
    QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    QAccessibleInterface* parent() const override
    {
        return QAccessible::queryAccessibleInterface(m_stage);
    }
    QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}
    QAccessible::Role role() const override { return QAccessible::TreeItem; }

    QString text(QAccessible::Text kind) const override
    {
        return kind == QAccessible::Name && node() != noNode ? m_stage->describe(node())
                                                             : QString();
    }

    QRect rect() const override
    {
        return node() == noNode
                   ? QRect()
                   : m_stage->placeOf(node()).toRect().translated(m_stage->mapToGlobal(QPoint()));
    }

    QAccessible::State state() const override
    {
        QAccessible::State state;
        state.invisible = node() == noNode;
        state.focusable = true;
        state.focused = node() != noNode && node() == m_stage->cursorNode();
        return state;
    }

private:
    NodeId node() const
    {
        const std::vector<NodeId> nodes = m_stage->shownNodes();
        return m_place < std::ssize(nodes) ? nodes[m_place] : noNode;
    }

    QPointer<TreeView> m_stage;
    int m_place;
};

/// Its nodes come first among its children, then its buttons.
class SpokenStage : public QAccessibleWidget {
public:
    explicit SpokenStage(TreeView* stage) : QAccessibleWidget(stage, QAccessible::Tree) {}

    ~SpokenStage() override
    {
        for (const QAccessible::Id id : std::as_const(m_nodes)) {
            QAccessible::deleteAccessibleInterface(id);
        }
    }

    int childCount() const override { return nodeCount() + QAccessibleWidget::childCount(); }

    QAccessibleInterface* child(int index) const override
    {
        if (index < 0 || index >= nodeCount()) {
            return QAccessibleWidget::child(index - nodeCount());
        }
        if (!m_nodes.contains(index)) {
            m_nodes[index] =
                QAccessible::registerAccessibleInterface(new SpokenNode(stage(), index));
        }
        return QAccessible::accessibleInterface(m_nodes[index]);
    }

    int indexOfChild(const QAccessibleInterface* child) const override
    {
        const auto* node = dynamic_cast<const SpokenNode*>(child);
        return node != nullptr ? node->place()
                               : nodeCount() + QAccessibleWidget::indexOfChild(child);
    }

private:
    TreeView* stage() const { return static_cast<TreeView*>(widget()); }
    int nodeCount() const { return static_cast<int>(stage()->shownNodes().size()); }

    mutable QHash<int, QAccessible::Id> m_nodes;
};

/// Without a description of its own, it reads as the text that is drawn on it.
class SpokenPanel : public QAccessibleWidget {
public:
    explicit SpokenPanel(PanelView* panel) : QAccessibleWidget(panel, QAccessible::StaticText) {}

    QString text(QAccessible::Text kind) const override
    {
        const QString own = QAccessibleWidget::text(kind);
        return kind == QAccessible::Description && own.isEmpty()
                   ? static_cast<PanelView*>(widget())->transcript()
                   : own;
    }
};

QAccessibleInterface* interfaceFor(const QString& /*className*/, QObject* object)
{
    if (auto* stage = qobject_cast<TreeView*>(object)) {
        return new SpokenStage(stage);
    }
    if (auto* panel = qobject_cast<PanelView*>(object)) {
        return new SpokenPanel(panel);
    }
    if (auto* verdict = qobject_cast<VerdictView*>(object)) {
        return new QAccessibleWidget(verdict, QAccessible::Notification);
    }
    return nullptr;
}

} // namespace

void installScreenReaderSupport()
{
    QAccessible::installFactory(interfaceFor);
}

} // namespace huffviz
