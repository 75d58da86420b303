#include "tests/support/checks.h"
#include "tests/support/process.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>
#include <QtEndian>

namespace export_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const QString scopes = R"(s/(np\s), (np\s)/np, (s/np)\s => s)";
const QString awkward = R"(50%_&\input{x}<b>)";
const QStringList figures{"net", "essential", "graph", "matrix", "chart", "sequent", "natural", "fitch"};

} // namespace

class ExportTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;

    QString file(const QString& name) const { return folder_.filePath(name); }
    Finished exported(const QString& name, const QStringList& arguments) const {
        return runCli(QStringList{"export", "-o", file(name)} + arguments);
    }
    Finished tool(const QString& program, const QStringList& arguments) const {
        return runProgram(program, arguments, {}, folder_.path());
    }

    /// What went wrong, or "".
    QString compile(const QString& name) const {
        const Finished run =
            tool("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name});
        const qsizetype fault = run.out.indexOf(QRegularExpression("\n!|Overfull|Missing character"));
        return run.status != 0 || fault >= 0 ? name + ": " + run.out.mid(fault, 400) + run.err : "";
    }
    QString textOf(const QString& pdf) const { return tool("pdftotext", {"-raw", pdf, "-"}).out; }
    double infoOf(const QString& pdf, const QString& field) const {
        return QRegularExpression(field + R"(:\s+([\d.]+))")
            .match(tool("pdfinfo", {pdf}).out)
            .captured(1)
            .toDouble();
    }

private slots:
    void labelledFiguresCompile() {
        for (const QString figure : {"net", "steps", "sequent", "natural", "fitch", "resolution"}) {
            const QStringList input{"--grammar", SOURCE_DIR "/samples/dutch-verbs.tlg",
                                    "leest +l (jan +r (boeken +r [0])) : q"};
            QCOMPARE(exported("a.tex", input + QStringList{"--figure", figure}).status, 0);
            COMPARE_TEXT(compile("a.tex"), "");
            VERIFY_CONTAINS(textOf("a.pdf"), "boeken");
        }
    }

    void modalFiguresCompile() {
        const QString gap = R"(np[?c], (np[a]\s)/np, s\s => s/◇□np; postulate right-extraction)";
        for (const QString figure :
             {"net", "steps", "sequent", "natural", "categorial", "structure", "postulates"}) {
            QCOMPARE(exported("a.tex", {gap, "--figure", figure}).status, 0);
            COMPARE_TEXT(compile("a.tex"), "");
        }
        QCOMPARE(exported("a.tex", {gap, "--figure", "sequent", "--bussproofs"}).status, 0);
        COMPARE_TEXT(compile("a.tex"), "");
        VERIFY_CONTAINS(textOf("a.pdf"), "RC");
    }

    void everyFigureCompilesToOneCroppedPage() {
        for (const QString& figure : figures) {
            QCOMPARE(exported("a.tex", {scopes, "--figure", figure, "--terms", "--colour"}).status, 0);
            QCOMPARE(exported("b.pdf", {scopes, "--figure", figure, "--terms"}).status, 0);
            COMPARE_TEXT(compile("a.tex"), "");
            for (const QString pdf : {"a.pdf", "b.pdf"}) {
                QCOMPARE(infoOf(pdf, "Pages"), 1.0);
                VERIFY_CONTAINS(textOf(pdf), "np");
            }
            QVERIFY2(std::abs(infoOf("a.pdf", "Page size") / infoOf("b.pdf", "Page size") - 1) < 0.15,
                     qPrintable(figure));
        }
    }

    void aRealSentenceFitsAColumnAndASlide() {
        const QString sentence = SOURCE_DIR "/samples/14-real-size.lambent";
        QByteArray pages;
        QByteArray frames;
        for (const QString figure : {"net", "categorial", "dependencies", "chart"}) {
            const QStringList input{sentence, "--figure", figure, "--width"};
            COMPARE_TEXT(exported(figure + ".tikz", input + QStringList{"column"}).err, "");
            COMPARE_TEXT(exported(figure + "-slide.tikz", input + QStringList{"wide-slide"}).err, "");
            pages += "\\noindent\\input{" + figure.toUtf8() + ".tikz}\\newpage\n";
            frames += "\\begin{frame}{Title}\\input{" + figure.toUtf8() + "-slide.tikz}\\end{frame}\n";
        }
        const QByteArray start = "\\usepackage{tikz}\\begin{document}\n";
        writeFile(file("paper.tex"), "\\documentclass[twocolumn]{article}" + start + pages + "\\end{document}");
        writeFile(file("talk.tex"),
                  "\\documentclass[aspectratio=169]{beamer}" + start + frames + "\\end{document}");
        COMPARE_TEXT(compile("paper.tex") + compile("talk.tex"), "");
        QCOMPARE(textOf("paper.pdf").count("department") >= 4, true);
    }

    void marksAreGivenOnTheCommandLineAndKeptInTheFigure() {
        const QStringList marks{"--mark", "link 3-4 red: 50% subject", "--mark", "subnet 2-3 dashed: phrase"};
        QCOMPARE(exported("m.tex", QStringList{scopes, "--compare", "2", "--width", "5cm"} + marks).status, 0);
        COMPARE_TEXT(compile("m.tex"), "");
        VERIFY_CONTAINS(textOf("m.pdf"), "50% subject");
        VERIFY_CONTAINS(contentsOf(file("m.tex")).toStdString(), "netblame");
        QCOMPARE(exported("again.pdf", {file("m.tex")}).status, 0);
        VERIFY_CONTAINS(textOf("again.pdf"), "only the other");
        QCOMPARE(exported("plain.pdf", {file("m.tex"), "--no-marks"}).status, 0);
        QVERIFY(!textOf("plain.pdf").contains("subject"));
        VERIFY_CONTAINS(exported("m.svg", {scopes, "--mark", "word 4"}).err, "the sequent has 3");
        VERIFY_CONTAINS(exported("m.svg", {scopes, "--figure", "fitch", "--mark", "word 1"}).err, "cannot show");
        VERIFY_CONTAINS(exported("m.svg", {scopes, "--compare", "3"}).err, "only 2 proofs");
    }

    void aWarningIsOnStandardErrorAndInJson() {
        const Finished run =
            exported("s.pdf", {qt(attachmentChain(9)), "--figure", "graph", "--width", "3cm", "--json"});
        QCOMPARE(run.status, 0);
        VERIFY_CONTAINS(run.err, "too small to print");
        VERIFY_CONTAINS(run.object()["warnings"][0].toString(), "needs a width of");
    }

    void aDashIsStandardOutput() {
        QCOMPARE(exported("o.svg", {scopes}).status, 0);
        COMPARE_TEXT(runCli({"export", scopes, "-o", "-", "--format", "svg"}).out,
                     contentsOf(file("o.svg")).toStdString());
        VERIFY_CONTAINS(runCli({"export", scopes, "-o", "-"}).err, "needs --format");
        QCOMPARE(runCli({"export", scopes, "-o", "-", "--format", "svg", "--json"}).status, 2);
    }

    void svgDrawsItsLettersAsOutlinesUnlessTextIsAskedFor() {
        const auto svg = [&](const QStringList& more) {
            return runCli(QStringList{"export", scopes, "-o", "-", "--format", "svg"} + more).out;
        };
        const QString outlined = svg({});
        QCOMPARE(outlined.count("<use "), outlined.count("<tspan"));
        QCOMPARE(outlined.count("fill-opacity=\"0\""), outlined.count("<text"));
        QVERIFY(outlined.count("<use ") > 20 && !outlined.contains("d=\"\""));
        QVERIFY(!svg({"--svg-text"}).contains(QRegularExpression("<use |fill-opacity")));
    }

    void theLoadCompiles() {
        QCOMPARE(exported("load.tex", {scopes, "--figure", "load", "--words", "someone loves everyone"}).status, 0);
        COMPARE_TEXT(compile("load.tex"), "");
        VERIFY_CONTAINS(textOf("load.pdf"), "everyone");
    }

    void fragmentsOfFortyWordsFitAnArticleAndAFrame() {
        QByteArray pages;
        QByteArray frames;
        for (const QString& figure : figures) {
            QCOMPARE(exported(figure + ".tikz", {qt(attachmentChain(19)), "--figure", figure}).status, 0);
            pages += "\\input{" + figure.toUtf8() + ".tikz}\\newpage\n";
            frames += "\\begin{frame}\\input{" + figure.toUtf8() + ".tikz}\\end{frame}\n";
        }
        const QByteArray packages = "\\usepackage{tikz,amssymb,ebproof}\\begin{document}\n";
        writeFile(file("paper.tex"), "\\documentclass[12pt]{article}" + packages + pages + "\\end{document}");
        writeFile(file("talk.tex"), "\\documentclass{beamer}" + packages + frames + "\\end{document}");
        COMPARE_TEXT(compile("paper.tex") + compile("talk.tex"), "");
        QCOMPARE(infoOf("talk.pdf", "Pages"), 8.0);
    }

    void aFragmentKeepsItsSignsWithoutAmssymb() {
        QCOMPARE(exported("modal.tikz", {"a => □◇a"}).status, 0);
        QCOMPARE(exported("linear.tikz", {"a, a -o b => b", "--figure", "matrix"}).status, 0);
        writeFile(
            file("plain.tex"),
            R"(\documentclass{article}\usepackage{tikz}\begin{document}\input{modal.tikz}\input{linear.tikz}\end{document})");
        COMPARE_TEXT(compile("plain.tex"), "");
    }

    void aFragmentCompilesWithThePackagesThatItNames() {
        for (const QStringList& more : {QStringList{"--figure", "net"},
                                        {"--figure", "sequent", "--bussproofs", "--width", "4cm"},
                                        {"--figure", "natural", "--terms", "--width", "4cm"},
                                        {"--figure", "fitch", "--strings"}}) {
            QCOMPARE(exported("f.tikz", QStringList{"a*b, b -o a -o c, c -o d => d"} + more).status, 0);
            const QByteArray fragment = contentsOf(file("f.tikz"));
            const QByteArray needs = fragment.left(fragment.indexOf('\n')).mid(fragment.indexOf('\\'));
            writeFile(file("f.tex"), "\\documentclass{beamer}" + needs + "\\begin{document}\\begin{frame}\n" +
                                         fragment + "\\end{frame}\\end{document}");
            COMPARE_TEXT(compile("f.tex"), "");
        }
    }

    void aNetBeyondTheLengthsOfTexStillCompiles() {
        QCOMPARE(exported("long.tex", {qt(attachmentChain(160))}).status, 0);
        COMPARE_TEXT(compile("long.tex"), "");
        QCOMPARE(exported("long.pdf", {qt(attachmentChain(160))}).status, 0);
        QVERIFY(infoOf("long.pdf", "Page size") <= 14'400);
    }

    void overlaysHaveASlideForEachStep() {
        QCOMPARE(exported("links.tex", {scopes, "--link", "9-10", "--link", "3-4", "--overlays"}).status, 0);
        VERIFY_CONTAINS(contentsOf(file("links.tex")).toStdString(),
                        R"(\only<3>{\draw[axiom, rounded corners=1.117em] (a3.north))");
        QCOMPARE(exported("steps.tex",
                          {R"(S/(NP\S), (NP\S)/NP, NP => S)", "--figure", "chart", "--overlays", "--no-failures"})
                     .status,
                 0);
        COMPARE_TEXT(compile("links.tex") + compile("steps.tex"), "");
        QCOMPARE(infoOf("links.pdf", "Pages"), 3.0);
        QCOMPARE(infoOf("steps.pdf", "Pages"), 8.0);
        QCOMPARE(exported("pages.pdf", {scopes, "--figure", "matrix", "--overlays"}).status, 0);
        QCOMPARE(infoOf("pages.pdf", "Pages"), 6.0);
    }

    void aWordStaysTextInEveryFormat() {
        for (const QString ending : {"tex", "pdf", "svg", "dot"})
            QCOMPARE(
                exported("w-" + ending + "." + ending, {R"(np, np\s => s)", "--words", awkward + " déjà--\"$#~^"})
                    .status,
                0);
        COMPARE_TEXT(compile("w-tex.tex"), "");
        VERIFY_CONTAINS(textOf("w-tex.pdf").remove(' '),
                        R"(50%&\input{x}<b>)"); // TeX draws the underscore as a rule
        VERIFY_CONTAINS(textOf("w-pdf.pdf"), awkward);
        for (const QByteArray& svg :
             {contentsOf(file("w-svg.svg")), tool("dot", {"-Tsvg", "w-dot.dot"}).out.toUtf8()}) {
            QXmlStreamReader xml(svg);
            QStringList texts;
            while (!xml.atEnd())
                if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text")
                    texts << xml.readElementText(QXmlStreamReader::IncludeChildElements);
            QVERIFY2(!xml.hasError() && texts.contains(awkward), qPrintable(texts.join(' ') + xml.errorString()));
        }
    }

    void anotherScriptNamesItsEngine() {
        QCOMPARE(exported("u.tex", {R"(np, np\s => s)", "--words", "Мария спит"}).status, 0);
        QVERIFY(contentsOf(file("u.tex")).startsWith("% !TeX program = lualatex"));
    }

    void anExportOpensAgain() {
        for (const QString name : {"again.tex", "again.tikz", "again.svg"}) {
            QCOMPARE(
                exported(name, {scopes, "--calculus", "LP", "--link", "1-10", "--words", awkward + " b c"}).status,
                0);
            const QJsonObject answer = runCli({"link", file(name), "--json"}).object();
            QCOMPARE(answer["calculus"].toString() + answer["count"].toString(), "LP2");
            QCOMPARE(exported("copy.svg", {file(name)}).status, 0);
            VERIFY_CONTAINS(contentsOf(file("copy.svg")).toStdString(), R"(50%_&amp;\input{x}&lt;b&gt;</tspan>)");
        }
        writeFile(file("other.svg"), "<svg/>");
        VERIFY_CONTAINS(runCli({"prove", file("other.svg")}).err, "carries none");
    }

    void proofsAreNumberedAsProveListsThem() {
        const QString chain = qt(attachmentChain(4));
        const QJsonArray proofs = runCli({"prove", chain, "--json"}).object()["proofs"].toArray();
        QCOMPARE(exported("k.svg", {chain, "--proof", "7", "--json"}).object()["links"], proofs[6]["links"]);
        VERIFY_CONTAINS(exported("k.svg", {chain, "--proof", "15"}).err, "only 14 proofs");
    }

    void resolutionAndWidthSetThePixels() {
        QCOMPARE(exported("p.png", {scopes, "--width", "2in", "--dpi", "200"}).status, 0);
        const auto pixels = [&] { return qFromBigEndian<int>(contentsOf(file("p.png")).constData() + 16); };
        const int wide = pixels();
        QVERIFY(wide > 280 && wide <= 403);
        QCOMPARE(exported("p.png", {scopes, "--width", "2in", "--dpi", "100"}).status, 0);
        QVERIFY(std::abs(2 * pixels() - wide) <= 2);
        VERIFY_CONTAINS(exported("p.png", {qt(attachmentChain(100)), "--dpi", "2400"}).err, "too large");
    }

    void aFailureLeavesTheOldFileWhole() {
        writeFile(file("old.svg"), "old");
        QCOMPARE(exported("old.svg", {"a => b", "--figure", "natural"}).status, 1);
        QCOMPARE(exported("old.svg", {"a, b => a*b", "--figure", "chart"}).status, 2);
        QCOMPARE(exported("old.svg", {"a => a", "--overlays"}).status, 2);
        QCOMPARE(exported("old.svg", {"a => a", "--width", "12"}).status, 2);
        QCOMPARE(contentsOf(file("old.svg")), "old");
        VERIFY_CONTAINS(exported("missing/a.pdf", {"a => a"}).err, "Cannot write");
        VERIFY_CONTAINS(exported("a.jpg", {"a => a"}).err, "tex, tikz, svg, pdf, png and dot");
        QDir(folder_.path()).mkdir("folder.pdf");
        QCOMPARE(exported("folder.pdf", {"a => a"}).status, 2);
    }
};

TEST_SUITE(ExportTest);

} // namespace export_test

#include "export_test.moc"
