#pragma once

#include "core/proof/checker.h"

#include <optional>

namespace lambent {

/// The parts of a Proof, or else an objection.
struct ModalCheck {
    std::optional<Objection> objection;
    std::vector<Proof::Line> lines;
    Links links;
    std::vector<ModalTree> trees;
};

/// For the checker: verifies a derivation of the modal calculus, features aside.
ModalCheck checkModal(const Sequent& sequent, const Derivation& derivation);

} // namespace lambent
