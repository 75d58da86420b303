#pragma once

#include "core/import/item.h"
#include "core/logic/verdict.h"
#include "core/support/budget.h"
#include "core/support/count.h"

/// Checks and counts the proofs of an imported item.
namespace lambent {

/// Why the item's gold linking is not a proof. Nothing if it is a proof, or if the item has no linking.
std::optional<std::string> faultOfGold(const Item& item, Budget& budget);

struct Assessment {
    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;
    std::string stopped;
};

/// Counts the item's proofs or readings without listing them. Throws InputError.
Assessment assess(const Item& item, Budget& budget);
/// The item with its proof as its links, if it is a sequent that has just one. Otherwise the item as it is.
Item withOnlyProof(Item item, Budget& budget);

} // namespace lambent
