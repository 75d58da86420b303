#pragma once

#include "core/logic/sequent.h"

namespace lambent {

/// What a labelled sequent has besides its formulas: the labels before its colons, and "; associative i, j".
class WrittenLabels {
public:
    /// Throws InputError with a column.
    explicit WrittenLabels(std::string_view text);

    /// The text with the labels and the list of modes replaced by spaces, so that columns stay true.
    std::string formulas() const;
    /// Moves the labels and the modes into `sequent`, which was parsed from formulas(), and finds each word of its
    /// antecedent in the goal's label. Throws InputError with a column.
    void attachTo(Sequent& sequent) &&;

private:
    std::string blank(std::size_t begin, std::size_t end);
    std::size_t arrowAt(std::size_t at) const;
    void readModes();
    void readLabels();

    std::u32string text_;
    std::vector<Prosody> labels_; // the goal's is last
    std::vector<std::string> associative_;
};

} // namespace lambent
