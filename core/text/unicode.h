// Unicode text as a reader sees it: normalized, and cut into whole characters and words.
#pragma once

#include <QString>

#include <functional>

namespace huffviz {

/// In NFC.
QString composed(const QString& text);

/// In NFC, without a byte-order mark, and with every line end as "\n".
QString cleanText(QString text);

/// Whether a text that is cut between these units gives the same characters in its two parts, each
/// cleaned and folded by itself. In doubt it is false.
bool canCutBetween(QChar before, QChar after);

/// Cuts `text` into stretches in which every unit is a character by itself, and the other grapheme
/// clusters between them.
void forEachStretch(QStringView text, const std::function<void(QStringView)>& visitUnits,
                    const std::function<void(QStringView)>& visitCluster);

/// Calls `visit` with each grapheme cluster in turn.
void forEachCharacter(QStringView text, const std::function<void(QStringView)>& visit);

qsizetype characterCount(QStringView text);

/// Calls `visit` with each run of letters or digits, and each other character.
void forEachWord(QStringView text, const std::function<void(QStringView)>& visit);

/// In lower case, with the forms of one letter made one: Σ, σ and ς are all σ.
QString folded(const QString& text);

/// QString's own order is that of UTF-16, in which emoji come before some other characters.
bool hasLowerCodePoints(QStringView first, QStringView second);

/// Asks for the colour picture of the code point before it.
constexpr QChar emojiSelector(0xFE0F);

/// Whether a character is drawn as a colour picture.
bool isEmoji(QStringView character);

/// The name of its script in Unicode, such as "Devanagari".
QString scriptNameOf(char32_t point);

/// The cells that `text` takes in a terminal, where emoji and CJK are two wide.
qsizetype terminalWidth(QStringView text);

/// The first `limit` characters, with an ellipsis if there were more.
QString shortened(QStringView text, qsizetype limit);

/// "line 2, character 5" or, in a text of one line, "character 5".
QString placeIn(QStringView text, qsizetype offset);

} // namespace huffviz
