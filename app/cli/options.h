#pragma once

#include "core/export/options.h"
#include "core/import/item.h"
#include "core/lexicon/meanings.h"
#include "core/net/pruned.h"
#include "core/prover/prove.h"
#include "core/prover/pruner.h"
#include "core/support/text.h"

#include <optional>
#include <string>

namespace lambent::cli {

/// The parsed and validated command line.
struct Options {
    enum class Command { Prove, Link, Export, Parse, Test, Compile, Query, Convert, Check, Cut, Criteria };

    Command command = Command::Prove;
    std::string input;
    std::optional<std::string> file;
    std::optional<std::string> item; ///< which item of `file`: a number from 1, or an id
    std::string column;
    std::string right;                  ///< the second input of a cut
    std::optional<int> at;              ///< the formula of `right` that is cut against
    std::vector<std::string> documents; ///< the exercises for the check command
    bool json = false;
    bool trace = false;
    double timeout = 60;
    std::uint64_t limit = 10;
    Notation notation = Notation::Lambek;
    std::optional<Calculus> calculus;
    std::vector<std::string> structural; ///< --postulate, --external and --off, each as its keyword and its value

    std::map<std::string, std::string> settings; ///< --engine, --goal and their like, by their names
    bool decide = false;
    bool ranked = false;

    std::optional<std::string> grammar;
    std::optional<std::string> stage;
    MeaningStyle meaning = MeaningStyle::Logic;

    Links links;
    Constraints constraints;
    std::vector<std::pair<int, int>> entries; ///< each a word, and the number of the entry that it is to have
    std::optional<Pruning> pruning;

    std::string output;           ///< "-" is standard output
    std::optional<Format> format; ///< by default it follows from the ending of `output`
    std::optional<Count> proof;   ///< from 1
    bool bare = false;
    std::optional<Count> compare; ///< the second proof, from 1
    Marks marks;
    std::optional<std::string> words;
    ExportOptions exporting;

    ListOptions ofList() const {
        return {notation, calculus, settings.contains("goal") ? settings.at("goal") : "", column, clauses()};
    }
    /// `structural` as it follows a sequent.
    std::string clauses() const { return structural.empty() ? "" : "; " + joined(structural, "; "); }
    Order order() const { return ranked ? Order::Lightest : Order::Quickest; }
    /// The engine that --engine names, for a sequent or a lexicon. Throws InputError.
    Engine engine() const {
        return settings.contains("engine") ? engineNamed(settings.at("engine")) : Engine::Auto;
    }
};

/// Returns nothing after printing the help or the version. Throws InputError.
std::optional<Options> parseOptions(const std::vector<std::string>& arguments);

} // namespace lambent::cli
