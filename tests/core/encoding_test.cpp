// Files that do not say their encoding.
#include "core/input/code_pages.h"
#include "core/input/text_file.h"
#include "tests/support/published.h"
#include "tests/support/samples.h"

#include <QTest>

using namespace huffviz;
using namespace huffviz::testing;

class EncodingTest : public QObject {
    Q_OBJECT

private slots:
    void theEncodingIsGuessedAndNamed_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        // Written by iconv.
        const auto row = [](const char* name, const char* hex, const char* expected) {
            QTest::newRow(name) << QByteArray::fromHex(hex) << QString(expected);
        };
        row("Russian table", "6c65747465723b6e0aee3b350ae53b340ae03b330a",
            "letter;n\nо;5\nе;4\nа;3\n");
        row("Russian capitals", "c03b350ac13b340ac23b330ac33b310a", "А;5\nБ;4\nВ;3\nГ;1\n");
        row("Russian table from Unix", "cf20390ac520380ac120370ac920360ace20350a",
            "о 9\nе 8\nа 7\nи 6\nн 5\n");
        row("French table", "612c350ae92c340ae02c310a", "a,5\né,4\nà,1\n");
        row("Hungarian table", "6520390a6120380a7420370ae120340ae920330af520320afb20310a",
            "e 9\na 8\nt 7\ná 4\né 3\nő 2\nű 1\n");
        row("Greek table", "e120390aef20380ae920370ae520360af420350a", "α 9\nο 8\nι 7\nε 6\nτ 5\n");
        row("Hebrew table", "e920390ae520380ae420370aec20360af820350a",
            "י 9\nו 8\nה 7\nל 6\nר 5\n");
        row("Chinese table", "b5c42c390acac72c350ab2bb2c340a", "的,9\n是,5\n不,4\n");
        row("Western signs", "353020b04320b120322c20a92032303230", "50 °C ± 2, © 2020");
        row("one French word", "766f696ce0", "voilà");
        row("Polish", "5a61bff3b3e62067ea9c6cb9206a619ff1", "Zażółć gęślą jaźń");
        row("Polish with one sign", "4e6f77792075bf79746b6f776e696b", "Nowy użytkownik");
        row("Hungarian",
            "41206b69736669fa206573746520617a20657264f520737ae96ce96e2076e172742c20e973206be973f562"
            "62206de172206ce174746120612066656c68f56b65742e",
            "A kisfiú este az erdő szélén várt, és később már látta a felhőket.");
        row("Romanian",
            "46696563617265206c69746572e3207072696d65ba746520756e20ba6972206465206269fe692c20647570"
            "e3206672656376656efe6120656920ee6e20746578742e",
            "Fiecare literă primeşte un şir de biţi, după frecvenţa ei în text.");
        row("Turkish",
            "50696a616d616cfd206861737461207961f0fd7a20fe6f66f6726520e761627563616b2067fc76656e6469"
            "2e",
            "Pijamalı hasta yağız şoföre çabucak güvendi.");
        row("Russian from Unix", "d3dfc5dbd820d6c520c5dda320dcd4c9c820cdd1c7cbc9c820c2d5cccfcb",
            "съешь же ещё этих мягких булок");
        row("Russian by ISO",
            "c1d5d3ded4ddef20ddd020e3e0dedad520dceb20e1e2e0ded8dbd820d4d5e0d5d2de2e",
            "Сегодня на уроке мы строили дерево.");
        row("Russian from DOS",
            "e4a8acd6a6d4de20d4a020e7e1d6c6a820d2f120e3e5e1d6b7d0b720a6a8e1a8ebd620b720e3fbb7e5a0d0"
            "b720a2e7c6ebf12e",
            "Сегодня на уроке мы строили дерево и считали буквы.");
        row("Russian from a Mac",
            "8ae0e6e4e0df20e1f3eae2e020efeeebf3f7e0e5f220f1e2eede20f1ebeee2ee20e8e720edf3ebe5e920e8"
            "20e5e4e8ede8f62e",
            "Каждая буква получает своё слово из нулей и единиц.");
        row("Ukrainian", "d4e0e9eb20ece0ba20ede5f1f3ecb3f1edf320e2e5f0f1b3fe",
            "Файл має несумісну версію");
        row("Greek", "c720e3f1dee3eff1e720eae1f6dd20e1ebe5f0effd20f0e7e4dce5e9",
            "Η γρήγορη καφέ αλεπού πηδάει");
        row("Thai", "c7d1b9b9d5e9e0c3d2e0c3d5c2b9a1d2c3b9d1bab5d1c7cdd1a1c9c3",
            "วันนี้เราเรียนการนับตัวอักษร");
        row("Japanese", "82b182ea82cd93fa967b8cea82cc95b68fcd82c582b78142",
            "これは日本語の文章です。");
        row("Japanese with Latin words",
            "554e4958a4c7a4cfcab8bbfaa5b3a1bca5c9a4cb455543a4f2bbc8a4a4a1a257696e646f7773a4c7a4cf53"
            "68696674204a4953a4f2bbc8a4a6a1a3",
            "UNIXでは文字コードにEUCを使い、WindowsではShift JISを使う。");
        row("Japanese mail", "1b24424c5a24723a6e246a245e243921231b28420a", "木を作ります。\n");
        row("Korean mail",
            "1b2429430e315b405a0f200e40470f200e3c760f200e38260f200e3c3c3e6e0f200e3a38405a0f0a",
            "글자 의 수 를 세어 보자\n");
        row("Korean from Unix",
            "b1dbc0dac0c720bcf6b8a620bcbcbeee20b3aab9abb8a620b8b8b5e9befabdc0b4cfb4d92e",
            "글자의 수를 세어 나무를 만들었습니다.");
        row("Korean from Windows",
            "bfc0b4c3c0ba208c63b9e6b0a2c7cfb6f3b4c220c3a5c0bb20c0d0befabdc0b4cfb4d92e",
            "오늘은 똠방각하라는 책을 읽었습니다.");
    }
    void theEncodingIsGuessedAndNamed()
    {
        const QFETCH(QByteArray, bytes);
        QVERIFY(beginsAsText(bytes));
        const Input input = fileOf(bytes);
        QTEST(input.text, "expected");
        // The name in the note is one that --encoding takes.
        QTEST(decodeAs(bytes, input.findings.encoding), "expected");
        VERIFY_CONTAINS(input.findings.notes.value(0), input.findings.encoding);
    }

    void lettersFarIntoAFileAreFound()
    {
        const QByteArray english = prose(300'000).toBase64() + '\n';
        const auto endOf = [&](const char* hex) {
            return fileOf(english + QByteArray::fromHex(hex)).text.mid(english.size());
        };
        QCOMPARE(endOf("cdd920d3d4d2cfc9ccc920c4c5d2c5d7cf"), "мы строили дерево");
        QCOMPARE(endOf("1b24424c5a24723a6e246b1b2842"), "木を作る");
    }

    void otherEscapesAreLeftAsTheyAre()
    {
        for (const char* text : {"\x1b[1mbold\x1b(B\x1b[m", "(format t \"~{~a~}\" x)",
                                 "costs \x1b$5", "\x1b$B and é"}) {
            const Input input = fileOf(text);
            QCOMPARE(input.text, text);
            QCOMPARE(input.findings.encoding, "UTF-8");
        }
    }

    void koreanFromWindowsHasAllItsNames()
    {
        for (const char* name : {"windows-949", "cp949", "UHC"}) {
            QCOMPARE(decodeAs("\x8c\x63\\", name), "똠\\");
        }
    }

    void everyCodePageOfTheMenuCanBeRead()
    {
        for (const CodePage& page : codePages()) {
            QCOMPARE(decodeAs("a,5", page.name), "a,5");
        }
    }
};

QTEST_GUILESS_MAIN(EncodingTest)
#include "encoding_test.moc"
