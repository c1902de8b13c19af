// The dialog that shows how a table is read, and lets the user correct that.
#pragma once

#include "core/input/tables/table.h"
#include "ui/theme/appearance.h"

#include <QDialog>

namespace huffviz {

/// Calls `use` with a reading that leaves no question open, unless the user cancels. The dialog
/// deletes itself.
QDialog* previewTable(QWidget* parent, const Appearance& appearance, const QString& text,
                      const TableRequest& request, const std::function<void(const Reading&)>& use);

} // namespace huffviz
