// Someone looks for the readings of some bits, by picking one code word after the other.
#pragma once

#include "core/scene/marks.h"
#include "core/study/code_tree.h"

#include <optional>

namespace huffviz {

class ReadingSearch {
public:
    ReadingSearch() = default;
    ReadingSearch(CodeWords words, std::string bits);

    /// Their symbols are indices into the words.
    const std::vector<Message>& found() const { return m_found; }
    /// The reading that is under way.
    const Message& partial() const { return m_partial; }
    /// All picks that fitted. Made again, they lead to the same state.
    const Message& picks() const { return m_picks; }
    /// What came of the last pick; nothing before the first.
    const std::optional<Narration>& response() const { return m_response; }

    void pick(SymbolId word);

private:
    /// The bits that the reading under way has not reached.
    std::string_view rest() const;
    QString spelled(const Message& reading) const;
    Narration judgePartial();

    CodeWords m_words;
    std::string m_bits;
    std::vector<Message> m_found;
    Message m_partial;
    Message m_picks;
    std::optional<Narration> m_response;
};

/// Some bits, short enough for a sentence.
QString bitsInSentence(std::string_view bits);

} // namespace huffviz
