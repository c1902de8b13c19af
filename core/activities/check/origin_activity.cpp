#include "core/activities/check/origin_activity.h"

#include "core/study/code_nodes.h"

namespace huffviz {

OriginActivity::OriginActivity(const Document& document, std::function<void(const Slide&)> watch)
    : CheckActivity(document, {}), m_watch(std::move(watch))
{
}

std::vector<Command> OriginActivity::commands()
{
    return {{tr("Watch these weights"), [this] { m_watch(m_proof.value_or(Slide())); },
             judgement() && m_proof, Command::Kind::Primary}};
}

Scene OriginActivity::makeScene() const
{
    Scene scene = CheckActivity::makeScene();
    if (!judgement()) {
        scene.invitation = {tr("Could this be a Huffman code?"),
                            tr("Type its words, such as 0 10 11. You will see weights that give "
                               "it, or why there are none. The input above plays no part.")};
        return scene;
    }
    scene.narration = m_origin.explanation;
    scene.tone = m_origin.couldBeHuffman ? Tone::Right : Tone::Wrong;
    return scene;
}

Tree OriginActivity::treeOfAnswer(const Rules& rules)
{
    constexpr std::size_t mostWeighed = 1000;
    const CodeTree& code = judgement()->code.tree;
    m_origin = originOf(code, rules.radix);
    m_proof.reset();
    if (m_origin.weights.empty() || m_origin.weights.size() > mostWeighed) {
        Tree tree = treeOf(
            judgement(), m_origin.fork == noNode ? judgement()->marked : std::vector{m_origin.fork},
            {}, rules);
        tree.tint = Tint::Error;
        return tree;
    }

    Alphabet alphabet;
    for (const CodeWord& word : code.words()) {
        alphabet.add(word.symbol, m_origin.weights[alphabet.size()]);
    }
    const Run run(std::move(alphabet), {.leftBit = rules.leftBit, .radix = rules.radix});
    const auto weighed = std::make_shared<const Judgement>(judge(code.words(), &run, rules.radix));
    m_proof = Slide{.input = asTable(run.alphabet()),
                    .rules = run.rules(),
                    .choices = weighed->choices,
                    .start = {Phase::Merge}};
    return treeOf(weighed, {}, run.sharedAlphabet(), rules);
}

} // namespace huffviz
