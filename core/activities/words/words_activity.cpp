#include "core/activities/words/words_activity.h"

#include "core/text/language.h"

namespace huffviz {

void WordsActivity::load(const Slide& slide)
{
    m_slide = slide;
    notify(Motion::Jump);
}

/// The lesson owns the words, and calls this after each edit.
void WordsActivity::follow(const Slide* slide)
{
    if (slide != nullptr) {
        load(*slide);
    }
}

Scene WordsActivity::makeScene() const
{
    Scene scene{.statement = Statement{m_slide.title, m_slide.body}};
    const std::vector<SpelledSymbol> spelled = spelledMessageOf(m_slide);
    if (spelled.empty()) {
        return scene;
    }
    qint64 bits = 0;
    for (const SpelledSymbol& symbol : spelled) {
        bits += symbol.bits.size();
    }
    const auto cellAt = [spelled](qsizetype index) {
        return StripPanel::Cell{.tile = spelled[index].tile,
                                .bits = spelled[index].bits,
                                .doneBits = spelled[index].bits.size()};
    };
    scene.panels = {stepPanel("message", tr("The message"),
                              StripPanel{StripPanel::Form::Writing, std::ssize(spelled), cellAt})};
    scene.narration = {
        tr("%1 in %2.").arg(symbolsPhrase(std::ssize(spelled)), bitsPhrase(bits, 2))};
    return scene;
}

} // namespace huffviz
