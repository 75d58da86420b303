#include "tests/support/classical.h"

#include <algorithm>
#include <map>
#include <utility>

namespace lambent::test {
namespace {

class ClassicalDeriver {
public:
    ClassicalDeriver(Dice& dice, const ClassicalRecipe& recipe) : dice_(&dice), recipe_(recipe) {}

    ClassicalNet run() {
        const Row row = derive(recipe_.links);
        for (int changes = recipe_.spoilt ? 1 + static_cast<int>(dice_->below(2)) : 0; changes > 0; --changes) {
            const std::string wanted = changes == 2 ? "*" : "|";
            for (int tries = 0; tries < 50; ++tries)
                if (Part& part = parts_[dice_->below(parts_.size())]; part.text == wanted) {
                    part.text = wanted == "*" ? "|" : "*";
                    break;
                }
        }
        net_.sequent = "|- ";
        for (const int root : row) {
            net_.sequent += root == row.front() ? "" : ", ";
            write(root);
        }
        std::ranges::sort(net_.links);
        return net_;
    }

private:
    struct Part {
        std::string text;
        int left = -1;
        int right = -1;
        int axiom = -1;
    };
    using Row = std::vector<int>;

    int add(Part part) {
        parts_.push_back(std::move(part));
        return static_cast<int>(parts_.size()) - 1;
    }

    void exchange(Row& row) {
        std::ranges::rotate(row, row.begin() + static_cast<std::ptrdiff_t>(dice_->below(row.size())));
        if (!isPlanar(recipe_.calculus))
            std::swap(row.back(), row[dice_->below(row.size())]);
    }

    Row derive(int links) {
        Row row;
        if (links == 0) {
            row = {add({"1"})};
        } else if (links == 1 && !(recipe_.units && dice_->oneIn(4))) {
            const std::string name = "a" + std::to_string(dice_->below(recipe_.names));
            row = {add({.text = name, .axiom = axioms_}), add({.text = name + "^", .axiom = axioms_})};
            ++axioms_;
        } else {
            const int share = links == 1 ? 0 : 1 + static_cast<int>(dice_->below(links - 1));
            row = derive(share);
            const Row right = derive(links - share);
            const bool mixes = hasMix(recipe_.calculus) && dice_->oneIn(3);
            if (!mixes)
                row.back() = add({"*", row.back(), right.front()});
            row.insert(row.end(), right.begin() + (mixes ? 0 : 1), right.end());
        }
        if (recipe_.units && dice_->oneIn(4))
            row.push_back(add({"bot"}));
        for (exchange(row); row.size() > 1 && dice_->below(5) < 2; exchange(row)) {
            const int right = row.back();
            row.pop_back();
            row.back() = add({"|", row.back(), right});
        }
        return row;
    }

    void write(int id) {
        const Part& part = parts_[id];
        if (part.left < 0) {
            net_.sequent += part.text;
            atoms_ += part.axiom >= 0 ? 1 : 0;
            if (part.axiom >= 0 && !firstEnds_.emplace(part.axiom, atoms_).second)
                net_.links.push_back({firstEnds_[part.axiom], atoms_});
            return;
        }
        net_.sequent += "(";
        write(part.left);
        net_.sequent += " " + part.text + " ";
        write(part.right);
        net_.sequent += ")";
    }

    Dice* dice_;
    ClassicalRecipe recipe_;
    std::vector<Part> parts_;
    int axioms_ = 0;
    int atoms_ = 0;
    std::map<int, AtomId> firstEnds_;
    ClassicalNet net_;
};

class ClassicalOracle {
public:
    using Row = std::vector<FormulaId>;
    using Proofs = std::set<Links>;

    ClassicalOracle(const Sequent& sequent, Calculus calculus) : sequent_(&sequent), calculus_(calculus) {
        for (AtomId atoms = 0; const Formula& formula : sequent.formulas)
            numbers_.push_back(atoms += formula.connective == Connective::Atom ? 1 : 0);
    }

    const Proofs& prove(Row row) {
        if (isPlanar(calculus_))
            std::ranges::rotate(row, std::ranges::min_element(row));
        else
            std::ranges::sort(row);
        const auto [entry, fresh] = memo_.try_emplace(row);
        Proofs& proofs = entry->second;
        if (!fresh)
            return proofs;
        if (row.empty() && hasMix(calculus_))
            proofs.emplace();
        for (std::size_t turn = 0; turn < row.size(); ++turn) {
            introduce(row.front(), {row.begin() + 1, row.end()}, proofs);
            std::ranges::rotate(row, row.begin() + 1);
        }
        for (const auto& [one, other] : hasMix(calculus_) ? divisions(row) : Divisions())
            if (!one.empty() && !other.empty())
                combine(one, other, proofs);
        return proofs;
    }

private:
    using Divisions = std::vector<std::pair<Row, Row>>;

    Divisions divisions(const Row& row) const {
        Divisions all;
        for (unsigned mask = 0; mask < 1U << row.size(); ++mask) {
            if (isPlanar(calculus_) && (mask & (mask + 1)) != 0)
                continue;
            auto& [first, second] = all.emplace_back();
            for (std::size_t at = 0; at < row.size(); ++at)
                ((mask >> at & 1U) != 0 ? first : second).push_back(row[at]);
        }
        return all;
    }

    void combine(const Row& one, const Row& other, Proofs& proofs) {
        for (const Links& first : prove(one))
            for (const Links& second : prove(other)) {
                Links both;
                std::ranges::merge(first, second, std::back_inserter(both));
                proofs.insert(both);
            }
    }

    /// Tries the rule for a formula, which `rest` follows round the circle.
    void introduce(FormulaId id, Row rest, Proofs& proofs) {
        const Formula& formula = sequent_->formulas[id];
        if (formula.connective == Connective::Atom && rest.size() == 1) {
            const Formula& other = sequent_->formulas[rest.front()];
            if (other.name == formula.name && other.negated != formula.negated)
                proofs.insert({Link::between(numbers_[id], numbers_[rest.front()])});
        } else if (formula.connective == Connective::One && rest.empty()) {
            proofs.emplace();
        } else if (formula.connective == Connective::Bottom || formula.connective == Connective::Par) {
            if (formula.connective == Connective::Par)
                rest.insert(rest.end(), formula.operands.begin(), formula.operands.end());
            const Proofs& above = prove(rest);
            proofs.insert(above.begin(), above.end());
        } else if (formula.connective == Connective::Product) {
            for (auto [right, left] : divisions(rest)) {
                left.push_back(formula.operands[0]);
                right.push_back(formula.operands[1]);
                combine(left, right, proofs);
            }
        }
    }

    const Sequent* sequent_;
    Calculus calculus_;
    std::vector<AtomId> numbers_;
    std::map<Row, Proofs> memo_;
};

} // namespace

ClassicalNet randomClassical(Dice& dice, const ClassicalRecipe& recipe) {
    return ClassicalDeriver(dice, recipe).run();
}

std::set<Links> classicalOracle(const Sequent& sequent, Calculus calculus) {
    ClassicalOracle::Row row = sequent.antecedent;
    row.push_back(sequent.goal);
    return ClassicalOracle(sequent, calculus).prove(row);
}

} // namespace lambent::test
