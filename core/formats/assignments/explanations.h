// What is said about a student's file, once it has been examined.
#pragma once

#include "core/formats/assignments/examination.h"

namespace huffviz {

/// There is no original.
Narration explainUnjudged(const Examination& found);
/// The file unpacks to the original. `ours` is the layout's own tree.
Narration explainUnpackable(const Examination& found, const ByteTree& ours,
                            const Original& original);
/// `tree` is that of the right file, and takes `loss` bits more than the best.
Narration explainWrong(const Examination& found, const ByteTree& tree, qint64 loss,
                       const Evidence& evidence);

/// "reads as 201,326,592; the original has 12 bytes", for a number with these bits.
QString misreading(const FieldSpan& right, const std::string& bits);
/// The start of the message on one line, with a sign for each byte that cannot be seen.
QString messageExcerpt(const Contents& contents, qsizetype mostBytes);
/// "12 bytes".
QString bytesPhrase(qint64 count);

} // namespace huffviz
