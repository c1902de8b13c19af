// The pages of the Help menu.
#pragma once

class QWidget;

namespace huffviz {

void showMethod(QWidget* parent);
void showKeys(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace huffviz
