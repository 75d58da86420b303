#pragma once

#include "core/export/composed_figure.h"

namespace lambent::test {

/// A derivable sentence of so many words, with words of mixed lengths and one of its proofs.
Document randomProof(unsigned seed, int words, Calculus calculus = Calculus::L);

/// With roughWidth().
ComposedFigure composedOf(const Document& document, const ExportOptions& options);

/// The texts of the labels, each with a space after it.
std::string textIn(const Figure& figure);

} // namespace lambent::test
