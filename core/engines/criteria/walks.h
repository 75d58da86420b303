#pragma once

#include "core/engines/criteria/net_walk.h"

/// Each function throws InputError if the net is too large to watch, or the choices are not of this net.
namespace lambent {

/// How the sequent, whose text is given, becomes one-sided.
std::unique_ptr<NetWalk> translationWalk(WalkedNet net, const std::string& text);
/// Danos and Regnier's switchings: the chosen one, and then others, each with one par flipped.
std::unique_ptr<NetWalk> switchingWalk(WalkedNet net, const WalkChoices& choices);
/// Girard's trip under the chosen switches, a formula at a time.
std::unique_ptr<NetWalk> tripWalk(WalkedNet net, const WalkChoices& choices);
/// Danos's contraction, a link or a connective at a time.
std::unique_ptr<NetWalk> contractionWalk(WalkedNet net, const WalkChoices& choices);
/// Sequentialisation, from the conclusions up. A net with one goal is taken as its classical net.
std::unique_ptr<NetWalk> splittingWalk(WalkedNet net, const WalkChoices& choices);

} // namespace lambent
