// Could it be a Huffman code? It judges code words alone, whatever the document's input is.
#pragma once

#include "core/activities/check/check_activity.h"
#include "core/study/origin.h"

namespace huffviz {

class OriginActivity : public CheckActivity {
    Q_OBJECT

public:
    /// `watch` shows a slide in Watch.
    OriginActivity(const Document& document, std::function<void(const Slide&)> watch);

    const Run* weighed() const override { return nullptr; }
    std::vector<Command> commands() override;

protected:
    Scene makeScene() const override;
    Tree treeOfAnswer(const Rules& rules) override;

private:
    std::function<void(const Slide&)> m_watch;
    Origin m_origin;
    /// The run that gives the code, where there is one to show.
    std::optional<Slide> m_proof;
};

} // namespace huffviz
