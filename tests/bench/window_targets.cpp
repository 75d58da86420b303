#include "app/workbench/choices/choice_rows.h"
#include "tests/app/workbench/driver.h"
#include "tests/bench/targets.h"
#include "tests/support/sentences.h"
#include "tests/support/sequents.h"
#include "views/choice_list.h"
#include "views/paint/fonts.h"

#include <QApplication>
#include <QTest>
#include <functional>

namespace lambent::bench {
namespace {

using namespace test;

/// Runs the event loop until the net is painted while something holds. The whole window is then up to date.
class PaintWatch : public QObject {
public:
    PaintWatch(NetView& net, std::function<bool()> holds) : holds_(std::move(holds)) {
        net.viewport()->installEventFilter(this);
    }

    void wait() const {
        while (!painted_)
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        painted_ = painted_ || (event->type() == QEvent::Paint && holds_());
        return false;
    }

private:
    std::function<bool()> holds_;
    bool painted_ = false;
};

/// From the click on the second atom of a link, until the link and all the new cells are painted.
std::string clickFigures(const std::string& sequent) {
    constexpr std::size_t clicks = 20;
    const Home home;
    Driver driver({QString::fromStdString(sequent)});
    driver.window().resize(1366, 768);
    Links proof;
    Budget budget;
    driver.tab().document().session().net()->pruner.list({}, 0, 1, budget,
                                                         [&](const Proof& first) { proof = first.links(); });
    std::vector<double> times;
    for (std::size_t click = 0; click < clicks; ++click) {
        const Link link = proof.at(click * proof.size() / clicks);
        driver.click(driver.net(), Tag::atom(link.low));
        driver.hover(driver.net(), Tag::atom(link.high));
        const QPoint place = Driver::placeOf(driver.net(), Tag::atom(link.high));
        QTest::qWait(50);
        const Analysis& analysis = driver.analysis();
        const PaintWatch watch(driver.net(),
                               [&] { return analysis.links().size() == click + 1 && analysis.finished; });
        times.push_back(millisecondsOf([&] {
            QTest::mouseClick(driver.net().viewport(), Qt::LeftButton, {}, place);
            watch.wait();
        }));
        driver.settle();
    }
    return spreadText(times);
}

/// What the choices add to a click: working them out, and listing and painting them. Each link of a proof is made
/// in turn, in a sequent whose words are all different.
std::string choiceFigures(const std::string& sequent) {
    const Home home;
    Document document{.sequent = sequent};
    for (std::size_t word = 0; word < parseSequent(sequent).antecedent.size(); ++word)
        document.words.push_back("word" + std::to_string(word));
    OpenDocument open(document);
    ChoiceList list("Choices");
    list.resize(330, 290);
    list.show();
    QCoreApplication::processEvents();
    Budget budget;
    Links proof;
    open.session().net()->pruner.list({}, 0, 1, budget, [&](const Proof& first) { proof = first.links(); });
    std::vector<double> times;
    for (std::size_t made = 0; made < proof.size() / 2; made += 2) {
        open.setLinks({proof.begin(), proof.begin() + static_cast<std::ptrdiff_t>(made)}, {});
        Analysis analysis;
        analyse({open.session()}, budget, [&](const Analysis& done) { analysis = done; });
        times.push_back(leastMilliseconds([&] {
            ChoiceRows rows = openRowsOf(factsOf(analysis, open.links(), nullptr, budget), open, 0, false);
            list.setRows(std::move(rows.rows), rows.current);
            list.repaint();
        }));
    }
    return spreadText(times);
}

/// From the frame to the drawn net with all its links, at a new width each time, as when the window is resized.
std::string layoutFigures(int atoms) {
    const Frame frame = frameOf(textOfAtoms(atoms));
    Links links;
    Budget budget;
    Pruner(frame, Calculus::L).list({}, 0, 1, budget, [&](const Proof& first) { links = first.links(); });
    std::vector<double> times;
    for (int width = 700; width <= 1300; width += 30) {
        times.push_back(leastMilliseconds([&] {
            const NetPlanner planner(frame, Calculus::L, {}, measureText);
            const FittedNet fitted =
                fitNet(planner, {.links = links}, {.size = {1.0 * width, 350}, .mayFold = true});
            benchmark::DoNotOptimize(drawNet(frame, fitted.layout, {links}, measureText));
        }));
    }
    return spreadText(times);
}

} // namespace

int drawFirstNet() {
    const Home home;
    MainWindow window;
    const PaintWatch watch(*window.tab().findChild<NetView*>(), [] { return true; });
    window.show();
    watch.wait();
    return 0;
}

void addWindowTargets() {
    addTarget("lines-200", "choosing the detail, and laying 200 atoms out in lines", "5 ms",
              [] { return layoutFigures(200); });
    addTarget("lines-2000", "the same for 2,000 atoms", "100 ms", [] { return layoutFigures(2000); });
    addTarget("click-200", "click to repainted window, at 200 atoms", "8 ms, 16 at worst",
              [] { return clickFigures(textOfAtoms(200)); });
    addTarget("click-2000", "the same at 2,000 atoms", "100 ms", [] { return clickFigures(textOfAtoms(2000)); });
    addTarget("click-chain", "the same at 200 atoms of prepositional phrases", "8 ms, 16 at worst",
              [] { return clickFigures(attachmentChain(49)); });
    addTarget("click-modal", "the same for 23 words with extraction", "50 ms", [] {
        return clickFigures(R"(np, (np\s)/np, np/n, n, (n\n)/(s/◇□np), np/n, n, (n\n)/np, np/n, n, (np\s)/s, np, )"
                            R"(((np\s)/pp)/np, pp/np, np, (np\s)\(np\s), ((np\s)\(np\s))/np, np/n, n, )"
                            R"((n\n)/(s/◇□np), np, (np\s)/np, (np\s)\(np\s) => s; postulate right-extraction)");
    });
    addTarget("choices-200", "what the choices add to a click, at 200 atoms", "5 ms",
              [] { return choiceFigures(textOfAtoms(200)); });
    addTarget("choices-chain", "the same at 200 atoms of prepositional phrases", "5 ms",
              [] { return choiceFigures(attachmentChain(49)); });
}

} // namespace lambent::bench
