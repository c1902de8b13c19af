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
    const std::vector<SpelledSymbol> message = spelledMessageOf(m_slide);
    Scene scene{.statement = Statement{m_slide.title, m_slide.body, message}};
    qint64 bits = 0;
    for (const SpelledSymbol& symbol : message) {
        bits += symbol.bits.size();
    }
    if (!message.empty()) {
        scene.narration = {
            tr("%1 in %2.").arg(symbolsPhrase(std::ssize(message)), bitsPhrase(bits, 2))};
    }
    return scene;
}

} // namespace huffviz
