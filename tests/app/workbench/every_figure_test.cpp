#include "app/workbench/learn/samples.h"
#include "core/document/embedded.h"
#include "core/export/compose_results.h"
#include "core/import/formalisms.h"
#include "core/lexicon/parser.h"
#include "core/rules/questions.h"
#include "core/session/files.h"
#include "tests/support/checks.h"
#include "views/paint/exporting.h"
#include "views/paint/fonts.h"

#include <QImage>
#include <QXmlStreamReader>

namespace every_figure_test {

using namespace lambent;
using namespace lambent::test;

namespace {

/// What is wrong with the bytes, or nothing.
std::string faultOfBytes(const std::string& bytes, Format format, const Document& document) {
    if (format == Format::Png)
        return QImage::fromData(QByteArray::fromStdString(bytes)).isNull() ? "no picture" : "";
    if (format == Format::Pdf)
        return bytes.starts_with("%PDF-") && bytes.find("%%EOF") != std::string::npos ? "" : "no PDF";
    if (format == Format::Dot)
        return bytes.find("graph") != std::string::npos ? "" : "no graph";
    QXmlStreamReader xml(QByteArray::fromStdString(format == Format::Svg ? bytes : "<a/>"));
    while (!xml.atEnd())
        xml.readNext();
    if (xml.hasError())
        return "no XML";
    return readDocumentOrExport(bytes).document.input() == document.input() ? "" : "it opens as another input";
}

/// For each figure that the input has, its name and the formats that it lacks. A fault stands in brackets.
std::string figuresOf(const Document& document) {
    const auto rules = document.grammar ? readGrammar(*document.grammar, document.formalism).rules : nullptr;
    std::string all;
    for (const FigureKind figure : allFigureKinds) {
        std::string remarks;
        bool some = false;
        for (const Format format : allFormats) {
            const ExportOptions options{.figure = figure, .format = format, .dpi = 40};
            try {
                Budget budget;
                const std::optional<Frame> frame = rules ? std::nullopt : std::optional(Frame(sequentOf(document)));
                std::optional<Pruner> pruner;
                const ComposedFigure composed =
                    rules ? composeFigure(*rules, document, options, measureText, budget)
                          : composeFigure(frame.value(), pruner.emplace(frame.value(), document.calculus), document,
                                          {}, options, measureText, budget);
                const std::string fault = faultOfBytes(exportedBytes(composed, options), format, document);
                remarks += fault.empty() ? "" : "(" + fault + ")";
                some = true;
            } catch (const InputError&) {
                remarks.append("-").append(nameOf(format));
            }
        }
        all += some ? std::string(all.empty() ? "" : " ").append(nameOf(figure)) + remarks : "";
    }
    return all;
}

/// DOT is only for graphs. The charts keep the order of the words, and so does resolution.
std::string figuresOfNetIn(Calculus calculus) {
    const std::string walks =
        hasPlainNets(calculus) ? " one-sided-dot switching-dot trip-dot contraction-dot sequentialisation-dot" : "";
    if (isClassical(calculus))
        return "net matrix-dot chart-dot steps-dot sequent" + walks;
    const std::string chart = calculus == Calculus::NL || hasPostulates(calculus)      ? "chart-dot "
                              : calculus == Calculus::L || calculus == Calculus::LStar ? "chart "
                                                                                       : "";
    return "net essential graph matrix-dot " + chart + "steps-dot load-dot sequent natural fitch " +
           (calculus == Calculus::LP || hasPostulates(calculus) ? "" : "resolution-dot ") +
           "categorial dependencies " + (hasPostulates(calculus) ? "structure " : "") + "meaning-dot" + walks;
}

} // namespace

class EveryFigureTest : public QObject {
    Q_OBJECT

private slots:
    void ofEachCalculus() {
        for (const Calculus calculus : allCalculi) {
            COMPARE_TEXT(figuresOf({.sequent = R"(np, (np\s)/np, np => s)", .calculus = calculus}),
                         figuresOfNetIn(calculus));
        }
        VERIFY_CONTAINS(figuresOf({.sequent = "◇□a => a; postulate commutativity", .calculus = Calculus::Modal}),
                        "dependencies structure postulates-dot meaning-dot");
    }

    void ofEachKindOfGrammar() {
        for (const Formalism formalism : allFormalisms) {
            Document document = documentOfGrammar(std::string(rowOf(formalism).beginning), formalism);
            document.sentence = document.sentence.empty() ? "Ada sleeps" : document.sentence;
            if (formalism == Formalism::Lexicon) {
                const Lattice lattice = latticeOf(readGrammar(document.grammar.value()), document.sentence);
                Budget budget;
                lattice.describe(likeliestPath(lattice, budget), document);
            }
            COMPARE_TEXT(figuresOf(document),
                         formalism == Formalism::Lexicon ? figuresOfNetIn(Calculus::L) : "steps-dot tree");
        }
    }
};

TEST_SUITE(EveryFigureTest);

} // namespace every_figure_test

#include "every_figure_test.moc"
