#include "core/import/assessment.h"
#include "core/import/list_reader.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/sequents.h"

#include <QStringEncoder>
#include <sstream>

namespace import_test {

using namespace lambent;
using namespace lambent::test;

namespace {

std::string sample(const std::string& name) {
    return readTextFile(SOURCE_DIR "/samples/formats/" + name);
}

struct Read {
    Item item;
    std::string fault;

    std::string count() const {
        Budget budget;
        return fault.empty() ? assess(item, budget).count.value().toString() : fault;
    }
    std::string gold() const {
        Budget budget;
        return faultOfGold(item, budget).value_or(item.document.links.empty() ? "none" : "proof");
    }
};

std::vector<Read> itemsOf(const std::string& bytes, const ListOptions& options = {}) {
    std::istringstream stream(bytes);
    ListReader reader(stream, options);
    std::vector<Read> items;
    while (const auto record = reader.next()) {
        try {
            items.push_back({reader.read(*record)});
        } catch (const InputError& error) {
            items.push_back(
                {{}, std::to_string(record->line) + ":" + std::to_string(error.column()) + ": " + error.what()});
        }
    }
    return items;
}

std::string countsOf(const std::string& bytes, const ListOptions& options = {}) {
    std::string counts;
    for (const Read& each : itemsOf(bytes, options))
        counts += (counts.empty() ? "" : " ") + each.count();
    return counts;
}

std::string bytesOf(const QString& text, QStringConverter::Encoding encoding, bool marked) {
    QStringEncoder encoder(encoding, marked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);
    return QByteArray(encoder(text)).toStdString();
}

/// A derivation of the category by random rules of CCG that have a counterpart in L.
std::string randomDerivation(const std::string& category, int depth, RandomSequents& random) {
    const std::string other = std::array{"NP", "N", "(S\\NP)", "(S/NP)"}.at(random.below(4));
    const std::string whole = "(" + category + ")";
    const auto node = [&](const std::string& own, const std::vector<std::string>& children) {
        return "(<T " + own + " 0 " + std::to_string(children.size()) + "> " + joined(children, " ") + " )";
    };
    const auto part = [&](const std::string& own) { return randomDerivation(own, depth - 1, random); };
    switch (depth == 0 ? 0 : random.below(8)) {
    case 1: return node(category, {part(whole + "/" + other), part(other)});
    case 2: return node(category, {part(other), part(whole + "\\" + other)});
    case 3: return node(category, {part(other)});
    case 4: return node(category, {part(category), "(<L , , , , ,>)"});
    case 5:
        return node(category,
                    {part(category), node(category + "[conj]", {"(<L conj C C and conj>)", part(category)})});
    case 6:
        return node(category, {node(whole + "/" + other, {part(whole + "/PP"), part("PP/" + other)}), part(other)});
    case 7:
        return node(category,
                    {node(whole + "/(" + whole + "\\" + other + ")", {part(other)}), part(whole + "\\" + other)});
    default: return "(<L " + category + " X X word X>)";
    }
}

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void readsTables() {
        const auto rows = itemsOf(sample("table.csv"));
        COMPARE_TEXT(countsOf(sample("table.csv")), "1 1 1 0");
        COMPARE_TEXT(rows[1].item.text, "she said \"no\"");
        QCOMPARE(rows[1].item.document.calculus, Calculus::NL);
        QCOMPARE(rows[0].item.opened().words, (std::vector<std::string>{"Zoé", "sleeps"}));
        COMPARE_TEXT(countsOf("My results\n\nsep=;\nNr;Sequent;\n1;a, a\\b => b;\n;;\n2;a => b;\n"), "1 0");
        COMPARE_TEXT(countsOf(repeated(sample("table.csv"), 2)), "1 1 1 0 1 1 1 0");
        COMPARE_TEXT(countsOf("x1\ta, a\\b => b\nx2\ta => a\n"), "1 1");
        COMPARE_TEXT(countsOf("key\tproblem\nx1\ta => a\n"), "1");
        COMPARE_TEXT(countsOf("words\tsequent\n\" he said\ta => a\n\"\ta => a\n"), "1 1");
        COMPARE_TEXT(countsOf("sequent,note\n\"a,\na\\b => b\",\"two\nlines\"\na => a,\n"), "1 1");
    }

    void takesTabsInASequentForSpaces() {
        COMPARE_TEXT(countsOf("a,\ta\\b\t=>\tb\na\ta\\b => b\n"), "1 1");
        COMPARE_TEXT(countsOf("a, a\\b => b\t# fine\na\ta\\b => b\n"), "1 1");
        std::istringstream doubtful("s1\ta => a\n");
        VERIFY_CONTAINS(ListReader(doubtful).note(), "Tabs were read as spaces");
    }

    void neverDropsPartOfASequentAtASemicolon() {
        VERIFY_CONTAINS(countsOf("a; b => b\n"), "1:2: ");
        COMPARE_TEXT(countsOf("a, a\\b => b # plain; good\n"), "1");
        COMPARE_TEXT(countsOf("1;a, a\\b => b\n", {.column = "2"}), "1");
    }

    void tellsCommentsFromHeadingsAndIds() {
        COMPARE_TEXT(countsOf("#\tsequent\ns1\ta => a\n"), "1");
        COMPARE_TEXT(countsOf("#,sequent\ns1,a => a\n"), "1");
        COMPARE_TEXT(countsOf("# id\tsequent\ns1\ta => a\n"), "1");
        COMPARE_TEXT(countsOf("id\tsequent\n#1\ta => a\n# 2\ta => a\n#note\n#3\ta => b\n"), "1 0");
        COMPARE_TEXT(countsOf("#\tsequent\n#1\ta => a\n"), "1");
        COMPARE_TEXT(countsOf("# types, sequents\na, a\\b => b\n"), "1");
        COMPARE_TEXT(countsOf("#Easy, sequents\na/b, b => a\n"), "1");
        COMPARE_TEXT(countsOf("# id\tsequent\nid\twords\tsequent\ns1\tx y\ta/b, b => a\n"), "1");
        COMPARE_TEXT(countsOf("s1\ta/b, b => a\n#2\ta, b => a\ns3\ta => a\n"), "1 0 1");
        COMPARE_TEXT(countsOf("id,sequent\n1,a => a\n## Part two, harder\n"), "1");
        COMPARE_TEXT(countsOf("#\tSequents\na, a\\b => b\n"), "1");
    }

    void reportsFaultyRowsBeforeTheFirstGoodOne() {
        const auto rows = itemsOf("x1\ta, a\\b = b\nx2\ta, a\\b => b\n");
        QCOMPARE(rows.size(), 2UL);
        VERIFY_CONTAINS(rows[0].fault, "1:");
        COMPARE_TEXT(rows[1].count(), "1");
    }

    void endsWhereReadingFails() {
        struct Failing : std::stringbuf {
            using std::stringbuf::stringbuf;
            int_type underflow() override {
                throw std::ios_base::failure("", std::make_error_code(std::errc::io_error));
            }
        } source("a => a\n");
        std::istream stream(&source);
        ListReader reader(stream);
        COMPARE_TEXT(reader.next().value().text, "a => a");
        VERIFY_CONTAINS(refusalOf([&] { reader.read(reader.next().value()); }).what(),
                        "Reading failed: Input/output");
        QVERIFY(!reader.next());
    }

    void namesWhatIsInDoubtInATable() {
        const std::string two = "old\tnew\na => a\ta => b\n";
        VERIFY_CONTAINS(refusalOf([&] { itemsOf(two); }).what(), "Columns 1 and 2");
        COMPARE_TEXT(countsOf(two, {.column = "NEW"}), "0");
        COMPARE_TEXT(countsOf(two, {.column = "1"}), "1");
        VERIFY_CONTAINS(countsOf("id,sequent\n1,a, a\\b => b\n"), "goes in double quotes");
        VERIFY_CONTAINS(countsOf("id,sequent\n1,\"a => a\n2,a => a\n"), "never closed. 1");
        VERIFY_CONTAINS(countsOf("id\tsequent\nab\ta => $\n"), "2:9: ");
    }

    void readsSupertags() {
        const auto lines = itemsOf(sample("supertags.txt"));
        COMPARE_TEXT(lines[0].item.document.sequent, "NP, (S\\NP)/NP, NP/N, N => S");
        COMPARE_TEXT(lines[0].item.remark(), "Erased: features and punctuation.");
        VERIFY_CONTAINS(lines[1].item.remark(), "N → NP and coordination");
        COMPARE_TEXT(countsOf(sample("supertags.txt")), "1 1");
        COMPARE_TEXT(countsOf("the|NP/N duck|N\n", {.goal = "NP"}), "1");
        COMPARE_TEXT(countsOf("#|#|NP ||X|S\\NP\n"), "1");
        VERIFY_CONTAINS(countsOf("a|X|NP b|X|S\\(NP\n"), "1:8: The category");
    }

    void readsDeepGrailAsALattice() {
        const auto lines = itemsOf(sample("deepgrail.txt"));
        COMPARE_TEXT(lines[0].item.document.sequent, "np, np\\s, s\\txt => txt");
        COMPARE_TEXT(lines[1].item.remark(), "Erased: modes, punctuation and ◇ and □.");
        COMPARE_TEXT(lines[1].count(), "2");
        VERIFY_CONTAINS(*lines[1].item.document.grammar, "de : (s\\s)/np = de @ 287.682");
        COMPARE_TEXT(countsOf(":|P|2|let|0.5|np|0.5 @|X|2|np|0.5|dl(0,np,np)|0.5 =>|X|1|dl(0,np,s)|1\n"), "2");
        VERIFY_CONTAINS(countsOf("a|X|1|np|0,5\n"), "with a point");
        VERIFY_CONTAINS(countsOf("a|X|2|np|0.5\n"), "as many categories");
    }

    void pushesCcgRulesIntoTheWords() {
        const auto trees = itemsOf(sample("derivations.auto"));
        COMPARE_TEXT(trees[0].item.id, "plain.1");
        COMPARE_TEXT(trees[0].item.document.sequent, R"(NP/N, N, S\NP, ((S\NP)\(S\NP))/(S\NP), S\NP => S)");
        COMPARE_TEXT(trees[1].item.document.sequent, R"(NP, (NP\NP)/(S/NP), NP, (S\NP)/NP => NP)");
        COMPARE_TEXT(trees[2].item.document.sequent, R"(NP, NP, (NP\NP)\NP => NP)");
        for (const int tree : {0, 1, 2})
            COMPARE_TEXT(trees[tree].gold(), "proof");
        VERIFY_CONTAINS(trees[3].fault,
                        R"(At "daily" it uses backward crossed composition: (S\NP)/NP (S\NP)\(S\NP))");
        VERIFY_CONTAINS(countsOf("(<T S/NP 0 2> (<L (S/N)/NP X X a X>) (<L N/NP X X b X>))\n"),
                        "forward substitution");
        VERIFY_CONTAINS(countsOf("(<T NP 0 2> (<L NP X X a X>) (<L NP X X b X>))\n"),
                        "CCG does not have: NP NP → NP");
    }

    void theCheckerAcceptsTheLinksOfAnyCcgDerivation() {
        RandomSequents random(7, false);
        for (int round = 0; round < 300; ++round) {
            const std::string tree = randomDerivation("S", 4, random);
            const Read read = itemsOf(tree).at(0);
            QVERIFY2(read.fault.empty() && read.gold() == "proof", (tree + read.fault).c_str());
        }
    }

    void checksTheLinkingOfLcgBank() {
        const auto sentences = itemsOf(sample("bank.xml"));
        QCOMPARE(sentences[0].item.document.links, (Links{{1, 2}, {3, 8}, {4, 7}, {5, 6}}));
        COMPARE_TEXT(sentences[0].gold(), "proof");
        VERIFY_CONTAINS(sentences[1].gold(), "cross");
        VERIFY_CONTAINS(countsOf(sample("bank.xml").substr(0, 600)), "The XML is damaged");
        VERIFY_CONTAINS(countsOf("<!DOCTYPE a [<!ENTITY b 'c'>]><a/>"), "declares entities");
        VERIFY_CONTAINS(countsOf("<html></html>"), "not LCGbank's");
    }

    void readsLltp() {
        const auto problem = itemsOf(sample("problem.p"));
        COMPARE_TEXT(problem.at(0).item.document.sequent, "A * B -o C => B -o (A -o C)");
        COMPARE_TEXT(countsOf("fof(c, conjecture, A * B).\nfof(b, axiom, B * A)."), "1");
        COMPARE_TEXT(countsOf("% !\nfof(c, conjecture, A1 -o !A1 & top)."),
                     "2:26: The problem uses ! (of course), & (with) and top (the unit of &). Only the "
                     "multiplicative connectives are read.");
    }

    void readsEachFormatHoweverItWasSaved() {
        for (const char* name : {"sequents.txt", "table.csv", "supertags.txt", "deepgrail.txt", "derivations.auto",
                                 "bank.xml", "problem.p"}) {
            const auto summary = [](const std::string& bytes) {
                std::string all;
                for (const Read& each : itemsOf(bytes))
                    all += each.fault.empty() ? each.count() + toNfc(withPlainSpaces(each.item.text)) : "fault";
                return all;
            };
            QString text = qt(sample(name)).replace("⊢", "=>");
            text.remove(QRegularExpression("john.*\n")); // which Latin-1 cannot hold
            const std::string clean = summary(text.toStdString());
            for (const auto encoding :
                 {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                  QStringConverter::Utf32LE, QStringConverter::Latin1})
                for (const bool marked : {false, true})
                    COMPARE_TEXT(summary(bytesOf(text, encoding, marked)), clean);
            for (const QString& variant :
                 {QString(text).replace("\n", "\r\n"), QString(text).replace("\n", "\r"),
                  "\n" + QString(text).replace("\n", "\n\n"), QString(text).replace(" ", "\u00A0"),
                  text.normalized(QString::NormalizationForm_D)})
                COMPARE_TEXT(summary(variant.toStdString()), clean);
        }
    }

    void refusesWhatIsBeyondTheLimits() {
        VERIFY_CONTAINS(countsOf("a|X|" + repeated("(", 100'000) + "\n"), "1,000 levels");
        VERIFY_CONTAINS(countsOf("a|X|" + repeated("dr(0,", 100'000) + "\n"), "1,000 levels");
        VERIFY_CONTAINS(countsOf("a|X|N" + repeated("/N", 5000) + "\n"), "1,000 atoms");
        VERIFY_CONTAINS(countsOf(repeated("a|X|N ", 5000)), "1,000 words");
        VERIFY_CONTAINS(countsOf(repeated("(<T N 0 1> ", 5000)), "1,000 words or levels");
        VERIFY_CONTAINS(countsOf(repeated("<a>", 5000)), "100 deep");
        VERIFY_CONTAINS(countsOf("a => a\n" + std::string(maxLineBytes + 100'000, 'a') + "\nb => b\n"),
                        "1 2:0: The line is longer than 16 MB, which is the limit. 1");
    }
};

TEST_SUITE(ImportTest);

} // namespace import_test

#include "import_test.moc"
