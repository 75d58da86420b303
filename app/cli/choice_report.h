#pragma once

#include "app/cli/json.h"
#include "core/prover/choices.h"
#include "core/session/entry_choices.h"

/// What is left to choose, and where a sentence breaks, as JSON and as lines of text.
namespace lambent::cli {

std::string choicesJson(const std::vector<OpenChoice>& choices);
std::string choicesJson(const std::vector<EntryChoice>& choices);
/// Each option ends in the argument that chooses it.
std::string choicesText(const std::vector<EntryChoice>& entries, const std::vector<OpenChoice>& choices);

std::string diagnosisJson(const Diagnosis& diagnosis);

} // namespace lambent::cli
