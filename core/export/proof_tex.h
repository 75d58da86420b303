#pragma once

#include "core/draw/table.h"
#include "core/draw/tex_text.h"
#include "core/figure/proof_fit.h"

/// Derivations as LaTeX, each as one box.
namespace lambent {

/// Sets the trees with ebproof, or with bussproofs. The trees are as lemmasOf() gives them.
std::string treesTex(const std::vector<ProofTree>& trees, bool bussproofs, TexText& text);
std::string treeRowsTex(const TreeRows& trees, bool bussproofs, TexText& text);
/// Sets a Fitch-style deduction as a plain table, which needs no package.
std::string fitchTex(const std::vector<FitchLine>& lines, TexText& text);
std::string tableTex(const Table& table, TexText& text);

} // namespace lambent
