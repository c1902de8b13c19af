#include "ui/widgets/download_dialog.h"

#include "ui/theme/fonts.h"

#include <QButtonGroup>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QRadioButton>

namespace huffviz {

DownloadDialog::DownloadDialog(QWidget* parent, const QString& title, const QString& name,
                               const QList<Format>& formats)
    : QDialog(parent), m_formats(formats), m_name(new QLineEdit(name)),
      m_choice(new QButtonGroup(this))
{
    setWindowTitle(title);
    const int line = parent->fontMetrics().height();
    auto* form = new QFormLayout(this);
    form->setContentsMargins(line, line, line, line);
    form->setSpacing(line * 2 / 3);
    form->setSizeConstraint(QLayout::SetFixedSize);
    m_name->setMinimumWidth(18 * line);
    m_name->setTextMargins(line / 4, line / 6, line / 4, line / 6);
    m_name->setMaxLength(200);
    form->addRow(tr("&Name"), m_name);
    if (formats.size() > 1) {
        auto* row = new QHBoxLayout;
        for (const Format& format : formats) {
            auto* button = new QRadioButton(format.title);
            m_choice->addButton(button, row->count());
            row->addWidget(button);
        }
        row->addStretch();
        m_choice->button(0)->setChecked(true);
        form->addRow(tr("Format"), row);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* download = buttons->addButton(tr("Download"), QDialogButtonBox::AcceptRole);
    form->addRow(buttons);
    download->setDefault(true);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_name, &QLineEdit::textChanged, download, [download](const QString& text) {
        download->setEnabled(!text.trimmed().isEmpty());
        fetchFontsFor(text);
    });
    m_name->selectAll();
    m_name->setFocus();
}

QString DownloadDialog::fileName() const
{
    const QString name = m_name->text().trimmed();
    const bool isWhole =
        m_formats.isEmpty() || std::ranges::any_of(m_formats, [&](const Format& format) {
            return name.endsWith(u'.' + format.suffix, Qt::CaseInsensitive);
        });
    return isWhole ? name : name + u'.' + m_formats[std::max(0, m_choice->checkedId())].suffix;
}

} // namespace huffviz
