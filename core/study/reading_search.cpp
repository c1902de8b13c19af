#include "core/study/reading_search.h"

#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

namespace huffviz {

QString bitsInSentence(std::string_view bits)
{
    constexpr int longest = 24;
    return shortened(QString::fromStdString(std::string(bits.substr(0, longest + 1))), longest);
}

ReadingSearch::ReadingSearch(CodeWords words, std::string bits)
    : m_words(std::move(words)), m_bits(std::move(bits))
{
}

std::string_view ReadingSearch::rest() const
{
    std::string_view rest = m_bits;
    for (const SymbolId word : m_partial) {
        rest.remove_prefix(m_words[word].digits.size());
    }
    return rest;
}

QString ReadingSearch::spelled(const Message& reading) const
{
    constexpr int longest = 24;
    QString text;
    for (const SymbolId word : reading) {
        text += symbolSign(m_words[word].symbol);
    }
    return quoted(shortened(text, longest));
}

void ReadingSearch::pick(SymbolId word)
{
    const auto& [symbol, digits] = m_words[word];
    if (!rest().starts_with(digits)) {
        m_response = {
            Tr::tr("%1 is %2, which does not fit here.")
                .arg(symbolInSentence(symbol), bitsInSentence(digits)),
            Tr::tr("Click a symbol whose code word begins %1.").arg(bitsInSentence(rest()))};
        return;
    }
    m_picks.push_back(word);
    m_partial.push_back(word);
    m_response = judgePartial();
}

/// A reading that is whole, or cannot go on, makes way for the next.
Narration ReadingSearch::judgePartial()
{
    const std::string_view left = rest();
    const QString text = spelled(m_partial);
    if (std::ranges::any_of(m_words,
                            [&](const CodeWord& word) { return left.starts_with(word.digits); })) {
        return {
            Tr::tr("So far it says %1.").arg(text),
            Tr::tr("Which symbol comes next? The bits go on with %1.").arg(bitsInSentence(left))};
    }
    const Message reading = std::exchange(m_partial, {});
    if (!left.empty()) {
        return {Tr::tr("After %1, no code word fits.").arg(text),
                Tr::tr("Begin again at the first bit, and cut the bits in another way.")};
    }
    if (std::ranges::count(m_found, reading) > 0) {
        return {Tr::tr("You have found %1 already.").arg(text),
                Tr::tr("Can you cut the bits in another way?")};
    }
    m_found.push_back(reading);
    return {Tr::tr("Yes, %1 can mean %2.").arg(bitsInSentence(m_bits), text),
            Tr::tr("Could it also mean something else? Click the symbols again.")};
}

} // namespace huffviz
