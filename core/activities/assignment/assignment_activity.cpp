#include "core/activities/assignment/assignment_activity.h"

#include "core/formats/assignments/explanations.h"
#include "core/study/unused_rules.h"
#include "core/text/language.h"
#include "core/text/symbol_names.h"
#include "core/text/unicode.h"

#include <QFileInfo>

namespace huffviz {
namespace {

using GivenMember = std::optional<GivenFile> Submission::*;

/// A slide keeps a file's name under this key, and its bytes under the key with "_base64".
constexpr std::array<std::pair<const char*, GivenMember>, 3> slideKeys{
    {{"file", &Submission::file},
     {"original", &Submission::original},
     {"tree", &Submission::list}}};

} // namespace

AssignmentActivity::AssignmentActivity(const Document& document) : m_document(document)
{
    connect(&m_worker, &Worker::changed, this, [this] {
        if (m_worker.isSlow()) {
            notify(Motion::None);
        }
    });
    connect(&m_worker, &Worker::ranOutOfMemory, this, [this] {
        m_explained.problem = tr("There is not enough memory to look into this file.");
        notify(Motion::None);
    });
}

std::optional<GivenFile> AssignmentActivity::watchedMessage() const
{
    const Input& input = m_document.input();
    if (m_document.isEmpty() || !input.isMessage() || (input.file && input.file->tally)) {
        return std::nullopt;
    }
    return input.file ? GivenFile{input.fileName(), {}, input.file->bytes}
                      : GivenFile{tr("your message"), {}, input.text.toUtf8()};
}

void AssignmentActivity::open(FileRole role, const QString& path)
{
    if (role != FileRole::Layout) {
        m_submission.*slideKeys[static_cast<int>(role)].second =
            path.isEmpty() ? std::nullopt : std::optional(GivenFile::at(path));
        explainAt(0);
        return;
    }
    try {
        chooseLayout(path.isEmpty() ? std::nullopt : std::optional(layoutNamed(path)));
        if (m_submission.layout) { // This also takes the place of a complaint about it.
            emit reported(tr("The layout %1 is in use.").arg(isolated(m_submission.layout->name)),
                          false);
        }
    } catch (const InputError& error) {
        emit reported(error.message(), true);
    }
}

void AssignmentActivity::chooseLayout(std::optional<Layout> layout)
{
    m_submission.layout = std::move(layout);
    explainAt(0);
}

void AssignmentActivity::useMessage()
{
    m_submission.original = watchedMessage();
    explainAt(0);
}

void AssignmentActivity::readAgain()
{
    explainAt(0);
}

void AssignmentActivity::setActive(bool isActive)
{
    const bool showsMessage = !m_submission.file && !m_submission.original;
    const auto bytesOf = [](const std::optional<GivenFile>& given) {
        return given ? given->bytes : std::nullopt;
    };
    if (isActive && showsMessage && !isBusy() &&
        bytesOf(m_explained.submission.original) != bytesOf(watchedMessage())) {
        explainAt(0);
    }
}

void AssignmentActivity::explainAt(int step)
{
    Submission submission = m_submission;
    if (!submission.file && !submission.original) {
        submission.original = watchedMessage();
    }
    m_explained = {submission};
    m_walk.reset();
    m_step = 0;
    std::optional<Worker::AtOnce> atOnce;
    if (submission.isSmall()) {
        atOnce.emplace();
    }
    m_worker.start(
        {}, [this, submission, step](const ProgressCallback& onProgress) -> Worker::Continuation {
            return [this, step, explained = explain(submission, onProgress)] {
                m_explained = explained;
                if (explained.found) {
                    m_walk.emplace(explained.found);
                }
                stepTo(step, Motion::Jump);
            };
        });
    if (isBusy()) {
        notify(Motion::Jump);
    }
}

void AssignmentActivity::stepTo(int step, Motion motion)
{
    m_step = m_walk ? std::clamp(step, 0, m_walk->size() - 1) : 0;
    notify(motion);
}

Scene AssignmentActivity::sceneWithoutFile() const
{
    if (isBusy()) {
        return {.narration = {m_worker.isSlow()
                                  ? tr("Reading… %1").arg(formatPercent(m_worker.share(), 0))
                                  : QString()}};
    }
    if (!m_explained.problem.isEmpty()) {
        return {.narration = {m_submission.file ? tr("This file cannot be explained yet.")
                                                : tr("This cannot be packed."),
                              m_explained.problem},
                .tone = Tone::Wrong};
    }
    return {.invitation = {tr("Drop the file that your program wrote here."),
                           tr("You will see its fields, its tree and its message.")}};
}

Scene AssignmentActivity::makeScene() const
{
    constexpr qsizetype longestName = 30;
    if (!m_walk) {
        return sceneWithoutFile();
    }
    const Examination& found = *m_explained.found;
    Scene scene = m_walk->sceneAt(m_step);
    scene.chapter =
        m_submission.file
            ? isolated(shortened(m_submission.file->name, longestName))
            : tr("The layout %1").arg(isolated(shortened(found.layout.name, longestName)));
    if (!m_walk->isOverview(m_step)) {
        return scene;
    }
    if (m_submission.file) {
        scene.narration = found.explanation;
        scene.tone = !found.isSound() ? Tone::Wrong : found.verdict ? Tone::Right : Tone::Plain;
    } else {
        scene.narration = {
            tr("A right program packs these %1 into %2.")
                .arg(bytesPhrase(found.contents.length),
                     formatCount(found.contents.fields.back().endBit() / 8)),
            found.layout.about.isEmpty() ? QString() : tr("%1.").arg(found.layout.about),
            tr("Drop the file that your own program wrote here, to have it explained.")};
    }
    scene.narration.detail = withUnusedRules(scene.narration.detail, m_document.rules());
    // The band of this tab has no line of its own for a tip.
    scene.slideNarration = scene.narration;
    scene.narration.detail =
        (scene.narration.detail + u' ' + std::exchange(scene.narration.tip, {})).trimmed();
    return scene;
}

std::vector<Command> AssignmentActivity::commands()
{
    const bool isOverview = !m_walk || m_walk->isOverview(m_step);
    return {{tr("Show all"), [this] { stepTo(0, Motion::Back); }, !isOverview},
            {tr("Back"), [this] { previous(); }, !isOverview},
            {tr("Go to the wrong bit"), [this] { stepTo(m_walk->stepOfWrongBit(), Motion::Back); },
             isOverview && m_walk && m_walk->stepOfWrongBit() > 0},
            {isOverview ? tr("Step through it") : tr("Next"),
             [this, isOverview] { stepTo(isOverview ? 1 : m_step + 1, Motion::Forward); },
             m_walk && m_walk->size() > 2, Command::Kind::Primary},
            {tr("Cancel"),
             [this] {
                 m_worker.cancel();
                 m_explained.problem = tr("The reading was cancelled.");
                 notify(Motion::None);
             },
             m_worker.isSlow()}};
}

QString AssignmentActivity::nextMove() const
{
    if (!m_walk || m_step + 1 == m_walk->size()) {
        return {};
    }
    return m_walk->isOverview(m_step + 1) ? tr("The whole file")
                                          : m_walk->narrationAt(m_step + 1).headline;
}

void AssignmentActivity::pickInPanel(const QString& /*id*/, qsizetype index)
{
    if (m_walk) {
        stepTo(m_walk->stepOfRow(static_cast<int>(index)), Motion::Back);
    }
}

bool AssignmentActivity::canSave(Product product) const
{
    const Examination* found = examination();
    if (found == nullptr || m_saver.isBusy()) {
        return false;
    }
    if (product == Product::Message) {
        return m_submission.file && !found->slip && found->contents.faulty() == nullptr;
    }
    return m_explained.submission.original &&
           (product == Product::RightFile || found->layout.hasTreeFile());
}

void AssignmentActivity::saveAs(Product product, const QString& path)
{
    if (!canSave(product)) {
        return;
    }
    m_saver.start({},
                  [this, product, path, explained = m_explained](
                      const ProgressCallback& onProgress) -> Worker::Continuation {
                      try {
                          saveProduct(product, explained, path, onProgress);
                          return [this, path] {
                              emit reported(tr("Saved %1.").arg(QFileInfo(path).fileName()), false);
                          };
                      } catch (const InputError& error) {
                          return
                              [this, message = error.message()] { emit reported(message, true); };
                      }
                  });
}

void AssignmentActivity::save(Slide& slide) const
{
    constexpr qsizetype largestCarried = 1 << 20;
    slide.fields = {{"step", QString::number(m_step)}};
    if (const std::optional<Layout>& layout = m_submission.layout) {
        slide.fields["layout"] = slideTextOf(*layout);
    }
    for (const auto& [key, member] : slideKeys) {
        const std::optional<GivenFile>& given = m_explained.submission.*member;
        if (!given || !(m_submission.*member)) {
            continue;
        }
        if (!given->bytes || given->bytes->size() > largestCarried) {
            throw InputError(tr("A lesson carries its inputs, and takes a packed file or its "
                                "original of up to 1 MB."));
        }
        slide.fields[key] = given->name;
        slide.fields[key + QString("_base64")] = given->bytes->toBase64();
    }
}

void AssignmentActivity::load(const Slide& slide)
{
    m_submission = {};
    for (const auto& [key, member] : slideKeys) {
        if (const QString bytesKey = key + QString("_base64"); slide.fields.contains(bytesKey)) {
            m_submission.*member =
                GivenFile{slide.fields.value(key),
                          {},
                          QByteArray::fromBase64(slide.fields.value(bytesKey).toLatin1())};
        }
    }
    try {
        if (slide.fields.contains("layout")) {
            m_submission.layout = layoutInSlide(slide.fields.value("layout"));
        }
        explainAt(slide.fields.value("step").toInt());
    } catch (const InputError& error) {
        m_worker.cancel();
        m_walk.reset();
        m_explained = {.submission = m_submission, .problem = error.message()};
        stepTo(0, Motion::Jump);
    }
}

} // namespace huffviz
