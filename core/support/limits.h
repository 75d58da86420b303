#pragma once

#include <cstddef>
#include <cstdint>

/// Every number that bounds a search or shares out its budget, with its reason. A step is roughly one word-sized
/// operation. Reaching one of these never makes an answer wrong: another engine takes over, the answer is
/// "undecided", or the input is refused. The sizes that a file may have stand beside its reader.
namespace lambent::limits {

// Budgets

/// Reading the clock costs as much as many steps. At this rate a search still stops within a millisecond or so.
inline constexpr std::uint64_t stepsBetweenChecks = 1 << 14;
/// How long the writing of a result may go on after the time limit, which the search may have used up.
inline constexpr double overtimeSeconds = 0.3;
/// A list of the usual length, which is ten, is written whole even then.
inline constexpr std::uint64_t resultsAlwaysWritten = 12;
/// So is a small figure, trace or set of reasons. A piece is a measured text, a byte or an atom.
inline constexpr std::uint64_t piecesAlwaysWritten = 20'000;
/// And so are the matrices of any real sentence.
inline constexpr std::uint64_t cellsAlwaysWritten = 10'000;

// Shares of the time that is left. The rest goes to the work that follows, so that one part cannot starve another.

/// If packing or ranking all the proofs gives up, the plain search may still find one.
inline constexpr double shareOfPacking = 0.75;
/// A run that is recorded only to be shown must leave time for the answer.
inline constexpr double shareOfTrace = 0.5;
/// After the cells of "link" come its proofs and the reasons.
inline constexpr double shareOfPruning = 0.8;
/// Results that are found have still to be given their meanings, their trees or their reasons.
inline constexpr double shareOfListing = 0.5;
/// A meaning is normalised once, and has then to be written in three styles.
inline constexpr double shareOfMeanings = 0.3;
/// An export has to lay its figure out once it has found the proof.
inline constexpr double shareOfChoosingProof = 0.6;
/// Earley's items are one of several compiled forms of a program, and their search may have no end.
inline constexpr double shareOfEarleyItems = 0.25;

// Proving a sequent. Engines take turns by steps and not by time, so that every machine numbers the proofs alike.

/// From this size on a count may not fit the budget, so it pays to settle the verdict first.
inline constexpr int atomsToDecideFirst = 400;
/// Focused search finds one proof of a long sequent at once, or else the chart is the better bet.
inline constexpr std::uint64_t stepsForOneProof = 10'000'000;
/// That chart then gets about as long as a person will wait.
inline constexpr std::uint64_t stepsForBriefPacking = 400'000'000;
/// Net search mostly decides LP within this, and so spares a count that would be 0.
inline constexpr std::uint64_t stepsForVerdictInLP = 2'000'000;
/// The first turn of the chart or of focused search is enough for a sentence. Later turns grow fourfold.
inline constexpr std::uint64_t stepsOfFirstTurn = 10'000'000;
/// A forest with more edges than this would take half of the memory that a search may use, and longer than it may
/// last.
inline constexpr std::uint64_t edgesOfForest = 25'000'000;
/// A counter finds a proof by its number far more slowly than a forest does, so a longer list is worth a forest.
inline constexpr std::uint64_t proofsWithoutForest = 100;
/// Murty's method gives the next proof of a real sentence within so many of its steps. After that it gets help.
inline constexpr int stepsOfMurtyAlone = 2000;
/// A reason that names no equation is better than a long wait for one that does.
inline constexpr std::uint64_t stepsForBlame = 200'000'000;
/// Only the ways that come nearest to a proof are followed for it, since all would be exponentially many.
inline constexpr std::size_t waysToBlame = 4;

// The modal calculus

/// Rewriting one net takes thousands of steps, unless postulates let it take nearly every shape.
inline constexpr std::uint64_t stepsToRewriteNet = 300'000'000;
/// Brackets may be nested directly this much deeper than the sequent has ◇ and □. Only a postulate that makes a
/// tree larger gets there.
inline constexpr int growthOfBrackets = 4;
/// The ways of telling which branches the postulates can move; the best of those tried is taken.
inline constexpr int triesForWordOrder = 400;
/// The reason for a refusal shows the least stuck of a few nets that hold the link.
inline constexpr int netsToBlame = 6;
/// Those nets follow a proof of the sequent, or of a looser one, if such a proof is found quickly.
inline constexpr std::uint64_t stepsOfGuide = 30'000'000;
inline constexpr double shareOfGuide = 0.25;

// The classical calculi

/// Placing the jumps of one net is NP-complete, but takes a few hundred steps unless it was built to be hard.
inline constexpr std::uint64_t stepsToPlaceJumps = 1'000'000'000;
/// A criterion is watched in the window's own thread, so there the search gets a tenth of a second.
inline constexpr std::uint64_t stepsToWatchJumps = 50'000'000;
/// Each step of a watched criterion goes over the whole net. This is a sentence of well over a hundred words.
inline constexpr int nodesOfWalk = 2000;
/// A little under a second. If the derivations of a sequent need more, pruning looks for single proofs instead.
inline constexpr std::uint64_t stepsOfDerivations = 400'000'000;

// Pruning

/// About a tenth of a second. An LP sequent that needs more is better served by looking for single proofs first.
inline constexpr std::uint64_t stepsToPackLP = 100'000'000;
/// A forest of this size is tallied in milliseconds, so it is done even when the budget has run out.
inline constexpr std::size_t edgesAlwaysTallied = 100'000;
/// Pruning by search reports after each round, and the first should not keep the user waiting.
inline constexpr std::uint64_t stepsOfFirstRound = 4'000'000;
/// Rounds grow threefold. This only keeps their number of steps from overflowing.
inline constexpr std::uint64_t stepsOfLongestRound = std::uint64_t{1} << 40;
/// A search that goes astray seldom comes back, so a cell also gets so many short ones in random orders.
inline constexpr unsigned restartsForCell = 8;
/// When more atoms than this lose their path, the connectedness filter searches anew rather than mend each.
inline constexpr std::size_t atomsToRepair = 16;
/// A longer sequent has so many cells that a reason which is quick to find is tried before the one that reads best.
inline constexpr int atomsToExplainInFull = 200;
/// Nobody reads further down a list of questions, and each has its options put into words after every click.
inline constexpr std::size_t choicesOffered = 20;

// Sentences and meanings

/// Finding where a sentence breaks proves many of its stretches. It is an aside, and not worth more than a moment.
inline constexpr std::uint64_t stepsOfDiagnosis = 300'000'000;
/// Likewise in time, since the steps of those proofs are only estimated.
inline constexpr double shareOfDiagnosis = 0.1;
/// A word is tried with so many of a lexicon's categories, the commonest first.
inline constexpr std::size_t categoriesToMend = 500;
/// A choice of entries whose atoms pair up only illustrates a failure, and is not worth a wait.
inline constexpr std::uint64_t stepsForBalancedChoice = 20'000'000;
/// Beyond this, ruling out entries by their balance would cost more memory than it saves, so all are kept.
inline constexpr std::size_t sumsOfBalances = 500'000;
/// Each value of a lexicon's variable is one more entry for the chart.
inline constexpr std::size_t valuesOfVariable = 5000;
/// Looking a sentence up has no time limit, so the CCG derivations that it needs are held to this.
inline constexpr std::uint64_t stepsOfComposition = 200'000'000;
/// Likewise the variants of one type, which can be exponentially many in its features.
inline constexpr std::uint64_t stepsForVariants = 500'000;
/// A discontinuous entry can be placed in exponentially many ways among repeated words.
inline constexpr std::size_t placings = 20'000;
/// Meanings are untyped, so one may have no normal form. Those of real sentences need far fewer steps.
inline constexpr std::size_t stepsOfNormalising = 300'000;

// Grammars whose results are trees

/// Splitting a predicate by its bound arguments can multiply its rules exponentially.
inline constexpr std::size_t rulesOfRewriting = 200'000;
/// Each negation or solve_once that waits for another takes room on the stack.
inline constexpr int nestedSearches = 10'000;
/// The answers of an endless search can be far longer to write than they were to find.
inline constexpr std::size_t bytesOfStoppedAnswers = std::size_t{16} << 20;
/// "--limit all" must end even where the results do not.
inline constexpr std::uint64_t resultsOfInfinitelyMany = 1000;
/// To name the word at which a parse fails, the whole grammar is reduced again, which a large one is spared.
inline constexpr std::size_t rulesToBlameWord = 1000;
/// That reason is not worth a wait either.
inline constexpr std::uint64_t stepsToBlameWord = 20'000'000;
/// Evaluating a typed term recurses, on a stack that is made for this depth.
inline constexpr int depthOfEvaluation = 40'000;
/// Likewise the reductions of a context-sensitive grammar.
inline constexpr std::size_t depthOfReduction = 200'000;
/// Picking out the rules that a sentence can use pays only in a grammar with more than these.
inline constexpr std::size_t rulesWithoutExcerpt = 1000;

// Reading has no time limit, and a short text can stand for a huge term.

/// For all the definitions of an .acg file.
inline constexpr std::uint64_t stepsToReadAcg = 200'000'000;
/// For an input that is written as a term.
inline constexpr std::uint64_t stepsToReadInput = 100'000'000;
/// For the macros of one item of a Grail grammar, which may be circular.
inline constexpr std::uint64_t stepsForGrailEntry = 5'000'000;

// Runs that are kept for the stepper

/// Unlike a chart, net search goes through the proofs one by one, so its trace has no useful end.
inline constexpr std::size_t stepsOfSearchReplay = 50'000;
/// Each step of a grammar or a program keeps an item or a string too, and so takes far more memory than a chart's.
inline constexpr std::size_t stepsOfRulesReplay = 200'000;

// The window. The user can stop any work, so these only keep work that was forgotten from running for ever.

/// Pruning, parsing, listing, exporting and the like.
inline constexpr double secondsOfJob = 30;
/// After "Go on", and for reading a list.
inline constexpr double secondsWithoutLimit = 1e7;
/// A reason or a hint is wanted while the pointer rests, or not at all.
inline constexpr double secondsToExplain = 3;
/// A tree, or a picture of the gallery, whose search is already known to end.
inline constexpr double secondsForPicture = 10;
/// The examples of a grammar are run again after each edit, one after another.
inline constexpr double secondsForExample = 5;
/// One hard row of a list must not hold up the others. "Go on" gives it ten times as long, up to the next.
inline constexpr double secondsForRow = 1;
/// By then the command line is the better tool.
inline constexpr double secondsForRowAtMost = 1000;
/// More readings or results than fill a few screens are listed only on request.
inline constexpr std::uint64_t resultsAtFirst = 100;
/// Where the proofs are not packed, the number of one is found by listing those before it.
inline constexpr std::uint64_t stepsToLocateProof = 200'000'000;

} // namespace lambent::limits
