#include "core/engines/criteria/switches.h"
#include "core/engines/criteria/walks.h"
#include "core/net/classical_derivation.h"
#include "core/net/sequentialise.h"
#include "tests/support/checks.h"
#include "tests/support/classical.h"
#include "tests/support/figures.h"

namespace walks_test {

using namespace lambent;
using namespace lambent::test;

namespace {

std::vector<std::string> allLetters(std::size_t length) {
    std::vector<std::string> all(std::size_t{1} << length);
    for (std::size_t mask = 0; mask < all.size(); ++mask)
        for (std::size_t at = 0; at < length; ++at)
            all[mask] += (mask >> at & 1U) != 0 ? 'R' : 'L';
    return all;
}

bool says(const NetWalk& walk, std::size_t position, const std::string& part) {
    return walk.sentence(position).find(part) != std::string::npos;
}

/// Each criterion by its definition, which goes through every setting of the switches.
bool everySwitchingPasses(const WalkedNet& net) {
    return std::ranges::all_of(
        allLetters(Switches(net.frame, "", {}).pars().size()), [&](const std::string& letters) {
            const auto walk = switchingWalk(net, {letters});
            return hasMix(net.calculus) ? !says(*walk, 0, "has a cycle") : says(*walk, 0, "is a tree");
        });
}

bool everyTripPasses(const WalkedNet& net) {
    return std::ranges::all_of(allLetters(Switches(net.frame, "", {}).letters(true).size()),
                               [&](const std::string& letters) {
                                   const auto walk = tripWalk(net, {letters});
                                   return hasMix(net.calculus) ? !says(*walk, walk->steps(), "one way only")
                                                               : says(*walk, walk->steps(), "It is long");
                               });
}

/// Clicks at random until the walk is over, and gives its outcome.
template <class Make>
std::optional<bool> steered(const WalkedNet& net, const Make& make, Dice& dice) {
    std::unique_ptr<NetWalk> walk = make(net, WalkChoices());
    for (std::size_t position = 0; position < walk->steps();) {
        const NetWalk::Reply reply =
            walk->clicked({Tag::Kind::Node, static_cast<int>(dice.below(net.frame.nodeCount()))}, position);
        if (reply.choices) {
            walk = make(net, *reply.choices);
            position = reply.position;
        }
    }
    return walk->passes();
}

} // namespace

class WalksTest : public QObject {
    Q_OBJECT

private slots:
    void theCriteriaAgreeWithEachOtherAndWithTheSequentCalculus() {
        Dice dice(1);
        std::array<int, 2> seen{};
        for (int round = 0; round < 140; ++round) {
            const Calculus calculus = round % 2 == 0 ? Calculus::MLL : Calculus::MLLMix;
            const std::string text = randomClassical(dice, {3, 1, calculus, round % 3 == 0, dice.oneIn(3)}).sequent;
            const Frame frame = classicalFrame(text);
            if (Switches(frame, "", {}).letters(true).size() > 7)
                continue;
            const std::set<Links> proofs = classicalOracle(frame.sequent(), calculus);
            for (const Links& links : allLinkings(frame)) {
                const WalkedNet net{frame, calculus, links};
                const bool proof = proofs.contains(links);
                const std::string name = caseOf(text, calculus, links);
                ++seen.at(proof ? 1 : 0);
                QVERIFY2(everySwitchingPasses(net) == proof, name.c_str());
                QVERIFY2(steered(net, contractionWalk, dice) == proof, name.c_str());
                QVERIFY2(steered(net, splittingWalk, dice) == proof, name.c_str());
                // Left to themselves, the switches show the fault.
                QVERIFY2(proof || !says(*switchingWalk(net, {}), 0, "is a tree"), name.c_str());
                if (!proof && round % 3 == 0)
                    continue; // a jump has no switch, so a trip may miss a cycle through it
                const auto trip = tripWalk(net, {});
                QVERIFY2(everyTripPasses(net) == proof && says(*trip, trip->steps(), "It is short") != proof,
                         name.c_str());
            }
        }
        QVERIFY(seen[0] > 200 && seen[1] > 100);
    }

    void anyOrderOfStepsEndsWellOnALargerNet() {
        Dice dice(2);
        for (int round = 0; round < 90; ++round) {
            const Calculus calculus = classicalCalculi.at(round % 3);
            const ClassicalNet made = randomClassical(dice, {9, 2, calculus, round % 2 == 0});
            const WalkedNet net{classicalFrame(made.sequent), calculus, made.links};
            QVERIFY2(steered(net, contractionWalk, dice) == true, caseOf(made.sequent, calculus).c_str());
            QVERIFY2(steered(net, splittingWalk, dice) == true, caseOf(made.sequent, calculus).c_str());
        }
    }

    void jumpsCrossNoLinkInACyclicNet() {
        Dice dice(3);
        for (int round = 0; round < 200; ++round) {
            const ClassicalNet made = randomClassical(dice, {5, 2, Calculus::CyMLL, true});
            const Frame frame = classicalFrame(made.sequent);
            const Jumps jumps = jumpsOf(frame, vouchFor(frame, Calculus::CyMLL, made.links));
            for (NodeId bottom = 0; bottom < std::ssize(jumps); ++bottom) {
                QCOMPARE(jumps[bottom] >= 0, frame[bottom].isBottom());
                for (const Link link : jumps[bottom] < 0 ? Links() : made.links)
                    QVERIFY2(!Link::between(bottom, jumps[bottom])
                                  .crosses({frame.nodeOf(link.low), frame.nodeOf(link.high)}),
                             made.sequent.c_str());
            }
        }
    }

    void aTensorThatDoesNotSplitIsRefused() {
        const WalkedNet net{classicalFrame("|- (a^ | b^) * c, b * a, c^"), Calculus::MLL, {{1, 5}, {2, 4}, {3, 6}}};
        const auto walk = splittingWalk(net, {});
        VERIFY_CONTAINS(walk->clicked({Tag::Kind::Node, net.frame.roots()[1]}, 0).refusal, "does not split");
        VERIFY_CONTAINS(walk->clicked({Tag::Kind::Node, 2}, 0).refusal, "conclusion by now");
        QCOMPARE(walk->clicked({Tag::Kind::Node, net.frame.roots()[0]}, 0).position, 1);
        VERIFY_CONTAINS(refusalOf([&] { switchingWalk(net, {"LL"}); }).what(), "1 par and 2 tensors");
    }

    void theCalculusMayAskForMore() {
        const WalkedNet crossed{classicalFrame("a * b |- b * a"), Calculus::CyMLL, {{1, 3}, {2, 4}}};
        VERIFY_CONTAINS(switchingWalk(crossed, {})->verdict(), "no proof in CyMLL");
        VERIFY_CONTAINS(splittingWalk(crossed, {})->verdict(), "needs exchange");
        const WalkedNet empty{frameOf("=> a/a"), Calculus::L, {{1, 2}}};
        VERIFY_CONTAINS(tripWalk(empty, {})->verdict(), "no proof in L");
        QCOMPARE(tripWalk({frameOf("a => a"), Calculus::L, {}}, {})->passes(), std::nullopt);
    }

    void everyStepIsDrawnWithinItsWidthAndWithoutOverlap() {
        Dice dice(4);
        for (int round = 0; round < 6; ++round) {
            const ClassicalNet made = randomClassical(dice, {5, 2, Calculus::MLL, round % 2 == 0, round % 3 == 0});
            const WalkedNet net{classicalFrame(made.sequent), Calculus::MLL, made.links};
            for (const auto make : {switchingWalk, splittingWalk}) {
                const auto walk = make(net, {});
                const NetWalk::Setting setting = walk->settingFor({}, 1000, roughWidth);
                for (std::size_t position = 0; position <= walk->steps(); ++position) {
                    const Figure figure = walk->figure(position, setting);
                    COMPARE_TEXT(overlapIn(figure), "");
                    QVERIFY2(figure.bounds().width() <= 1010, (made.sequent + " " + walk->sentence(position) +
                                                               std::to_string(figure.bounds().width()))
                                                                  .c_str());
                }
            }
        }
    }
};

TEST_SUITE(WalksTest);

} // namespace walks_test

#include "walks_test.moc"
