#include "core/document/document.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/random.h"

#include <sstream>

namespace formats_test {

using namespace lambent;
using namespace lambent::test;
using namespace std::string_literals;

namespace {

std::string firstFormat() {
    return readTextFile(SOURCE_DIR "/tests/data/format-1.lambent");
}

std::vector<std::string> linesOf(const std::string& bytes) {
    std::istringstream stream(bytes);
    LineReader reader(stream);
    std::vector<std::string> lines;
    while (auto line = reader.next())
        lines.push_back(*line);
    return lines;
}

} // namespace

class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    void opensFormatOneWhole() {
        const Document expected{.sequent = R"(S/(S\NP), S\NP/NP, S\(S/NP) => S)",
                                .notation = Notation::Ccg,
                                .calculus = Calculus::LStar,
                                .pruning = Pruning::Paper,
                                .links = {{1, 8}, {3, 4}},
                                .title = "Quelqu’un aime tout le monde",
                                .note = "Two scopes.",
                                .words = {"quelqu’un", "aime", "tout le monde"}};
        QCOMPARE(readDocument(firstFormat()), expected);
        QCOMPARE(readDocument(qt(firstFormat()).replace(" ", "\u00A0").toStdString()), expected);
        QCOMPARE(readDocument(writeDocument(expected)), expected);
        QCOMPARE(readDocument(writeDocument({})), Document{});
    }

    void refusesBadDocuments_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("message");
        QTest::newRow("newer") << "\"version\": 1" << "\"version\": 3" << "newer Lambent";
        QTest::newRow("no version") << "\"version\": 1" << R"("version": "1")" << "version";
        QTest::newRow("foreign") << "lambent" << "other" << "not a Lambent document";
        QTest::newRow("cut short") << "}" << "" << "ends too soon";
        QTest::newRow("not JSON") << "\"paper\"," << "paper," << "Line 10";
        QTest::newRow("bad sequent") << "=> S" << "=>" << "column 31 of its sequent";
        QTest::newRow("bad calculus") << "L*" << "K" << "no calculus";
        QTest::newRow("false link") << "[1,8]" << "[1,3]" << "1–3 is not a link";
        QTest::newRow("wrapping number") << "[1,8]" << "[4294967297,8]" << "pairs of atom numbers";
        QTest::newRow("huge number") << "[1,8]" << "[1e999,8]" << "too large";
        QTest::newRow("no pair") << "[1,8]" << "[1]" << "pairs of atom numbers";
    }

    void refusesBadDocuments() {
        QFETCH(const QString, before);
        QFETCH(const QString, after);
        QFETCH(const QString, message);
        const std::string json = qt(firstFormat()).replace(before, after).toStdString();
        VERIFY_CONTAINS(refusalOf([&] { readDocument(json); }).what(), message);
    }

    void readsLinesHoweverTheyWereSaved() {
        const std::vector<std::string> lines{"a", "", "é"};
        QCOMPARE(linesOf("a\n\né\n"), lines);
        QCOMPARE(linesOf("a\r\n\r\né"), lines);
        QCOMPARE(linesOf("a\r\ré\r"), lines);
        QCOMPARE(linesOf("\uFEFFa\n\né"), lines);
        QCOMPARE(linesOf("\xFF\xFE\x61\0\n\0\n\0\xE9\0"s), lines);
        QCOMPARE(linesOf("\xFE\xFF\0a\0\n\0\n\0\xE9"s), lines);
        VERIFY_CONTAINS(refusalOf([] { linesOf("\xFF\xFE\x61"); }).what(), "UTF-16");
    }

    void readsDecimalsAsTheStandardLibraryDoes() {
        QVERIFY(numberIn<double>("-2.5e-1") == -0.25 && numberIn<double>(".1") == 0.1 && !numberIn<double>("2,5"));
#ifdef __cpp_lib_to_chars
        const std::vector<std::string> parts{"0", "1",  "7",   "25", "308", "324", "4503599627370497",
                                             ".", ".",  "e",   "E",  "e-",  "-",   "+",
                                             " ", "0x", "inf", "é"};
        Dice dice(1);
        for (int round = 0; round < 50'000; ++round) {
            std::string text;
            for (std::size_t more = dice.below(6); more > 0; --more)
                text += dice.among(parts);
            double value = 0;
            const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
            const bool whole = error == std::errc() && end == text.data() + text.size();
            QVERIFY2(numberIn<double>(text) == (whole ? std::optional(value) : std::nullopt), text.c_str());
        }
#endif
    }

    void namesAFileThatCannotBeRead() {
        VERIFY_CONTAINS(refusalOf([] { readTextFile(SOURCE_DIR "/absent"); }).what(), "absent: No such file");
        VERIFY_CONTAINS(refusalOf([] { readTextFile(SOURCE_DIR); }).what(), "folder");
    }
};

TEST_SUITE(FormatsTest);

} // namespace formats_test

#include "formats_test.moc"
