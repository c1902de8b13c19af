// Each reader of foreign bytes, and all that the program then does with what it read. A refusal is
// fine; any other exception or a crash is a fault.
#pragma once

#include <QString>

namespace huffviz::testing {

/// All return the refusal, or nothing.
QString tryPackedFile(const QByteArray& bytes);
QString tryTable(const QByteArray& bytes);
QString tryLesson(const QByteArray& bytes);

} // namespace huffviz::testing
