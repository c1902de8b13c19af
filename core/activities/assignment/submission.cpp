#include "core/activities/assignment/submission.h"

#include "core/formats/files/inspection.h"
#include "core/formats/files/unheld_file.h"
#include "core/formats/saving.h"
#include "core/input/file.h"
#include "core/input/limits.h"
#include "core/input/text_file.h"

#include <QBuffer>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStringDecoder>

namespace huffviz {
namespace {

/// The open files of a submission.
class OpenSubmission {
public:
    OpenSubmission(const Submission& submission, const ProgressCallback& onProgress)
        : m_file(submission.file ? submission.file->open() : roomForOurFile(submission)),
          m_originalFile(submission.original ? submission.original->open() : nullptr),
          m_original(m_originalFile ? std::make_unique<const Original>(*m_originalFile, onProgress)
                                    : nullptr),
          m_evidence{*m_file, m_original.get(), {}, onProgress}
    {
        if (submission.file && submission.list &&
            (!submission.layout || submission.layout->hasTreeFile())) {
            const std::unique_ptr<QIODevice> list = submission.list->open();
            checkSize(submission.list->name, list->size(), Purpose::Description);
            list->seek(0);
            m_evidence.listedTree = treeInList(list->readAll(), submission.list->name);
        }
    }

    const Evidence& evidence() const { return m_evidence; }

private:
    static std::unique_ptr<QIODevice> roomForOurFile(const Submission& submission)
    {
        if (!submission.isSmall()) {
            return newTemporaryFile();
        }
        auto buffer = std::make_unique<QBuffer>();
        buffer->open(QIODevice::ReadWrite);
        return buffer;
    }

    std::unique_ptr<QIODevice> m_file;
    std::unique_ptr<QIODevice> m_originalFile;
    std::unique_ptr<const Original> m_original;
    Evidence m_evidence;
};

void holdIfSmall(std::optional<GivenFile>& given)
{
    if (given && !given->path.isEmpty()) {
        given->bytes.reset();
        if (platform::sizeOf(given->path) <= limits::megabyte) {
            given->bytes = readFile(given->path, Purpose::Bytes).bytes;
        }
    }
}

std::optional<Examination> examinationOf(const Submission& submission, const Evidence& evidence)
{
    if (submission.file) {
        return submission.layout ? examine(evidence, *submission.layout)
                                 : examineByBestLayout(evidence);
    }
    const Layout layout = submission.layout.value_or(builtInLayouts().front());
    packerFor(*evidence.original, layout).writeTo(evidence.file, evidence.onProgress);
    return examine(evidence, layout);
}

} // namespace

GivenFile GivenFile::at(const QString& path)
{
    return {QFileInfo(path).fileName(), path};
}

std::unique_ptr<QIODevice> GivenFile::open() const
{
    return bytes ? deviceOf(*bytes) : openToSeek(path);
}

bool Submission::isSmall() const
{
    constexpr qint64 largestAtOnce = 20'000;
    return std::ranges::all_of(
        std::array{&file, &original, &list}, [](const std::optional<GivenFile>* given) {
            if (!given->has_value()) {
                return true;
            }
            const GivenFile& each = given->value();
            return each.path.isEmpty()
                       ? each.bytes.value_or(QByteArray()).size() <= largestAtOnce
                       : platform::kindOf(each.path) != platform::FileKind::Stream &&
                             platform::sizeOf(each.path) <= largestAtOnce;
        });
}

Explained explain(Submission submission, const ProgressCallback& onProgress)
{
    Explained explained{std::move(submission)};
    Submission& given = explained.submission;
    if (!given.file && !given.original) {
        return explained;
    }
    try {
        for (std::optional<GivenFile>* each : {&given.file, &given.original, &given.list}) {
            holdIfSmall(*each);
        }
        const OpenSubmission open(given, onProgress);
        if (std::optional<Examination> found = examinationOf(given, open.evidence())) {
            explained.found = std::make_shared<const Examination>(std::move(*found));
        } else {
            explained.problem = noLayoutFits(open.evidence());
        }
    } catch (const InputError& error) {
        explained.problem = error.message();
    }
    return explained;
}

void saveProduct(Product product, const Explained& explained, const QString& path,
                 const ProgressCallback& onProgress)
{
    const Submission& given = explained.submission;
    for (const std::optional<GivenFile>& each : {given.file, given.original, given.list}) {
        if (each && !each->path.isEmpty() && platform::isSameFile(each->path, path)) {
            throw InputError(
                Tr::tr("That would replace %1, which is being explained. Give it another name.")
                    .arg(each->name));
        }
    }
    const OpenSubmission open(given, onProgress);
    const Evidence& evidence = open.evidence();
    NewFile file(path);
    if (product == Product::Message) {
        writeMessage(evidence, *explained.found, file);
    } else if (const Packer packer = packerFor(*evidence.original, explained.found->layout);
               product == Product::RightList) {
        file.write(listBytes(packer.tree()));
    } else {
        packer.writeTo(file, onProgress);
    }
    file.finish();
}

FileRole roleOf(const QString& path)
{
    constexpr qint64 headSize = 4096;
    QByteArray head;
    try {
        if (platform::kindOf(path) == platform::FileKind::Regular) {
            head = platform::openToRead(path)->read(headSize);
        }
    } catch (const platform::FileError&) {
        return FileRole::Packed; // Reading it will name the cause.
    }
    // A guess at an encoding would take many a short packed file for text.
    const auto isControl = [](char byte) {
        return static_cast<uchar>(byte) < ' ' && !QByteArrayView("\t\n\r\x1A").contains(byte);
    };
    const bool hasMark = head.startsWith("\xFF\xFE") || head.startsWith("\xFE\xFF");
    QStringDecoder utf8(QStringDecoder::Utf8);
    const QString text = hasMark ? decodeText(head).value_or(DecodedText()).text : utf8(head);
    const bool isText = hasMark ? !text.isEmpty()
                                : std::ranges::none_of(head, isControl) &&
                                      (!utf8.hasError() || head.size() == headSize);
    if (!isText || text.contains(QRegularExpression(R"(\A[01]*\s*\z)"))) {
        return FileRole::Packed;
    }
    if (text.trimmed().startsWith(u'{') && text.contains("\"fields\"")) {
        return FileRole::Layout;
    }
    return text.contains(QRegularExpression(R"(\A(\s*\d{1,3}\s*\n\s*[01]+\b){2})"))
               ? FileRole::List
               : FileRole::Original;
}

} // namespace huffviz
