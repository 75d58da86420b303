#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace lambent {

/// What kind of text a grammar is.
enum class Formalism { Lexicon, Acsg, Prolog, Cfg, Tag, Mcfg, Acg };

inline constexpr std::array allFormalisms{Formalism::Lexicon, Formalism::Acsg, Formalism::Prolog, Formalism::Cfg,
                                          Formalism::Tag,     Formalism::Mcfg, Formalism::Acg};

/// The ending of its files, without the dot.
std::string_view nameOf(Formalism formalism);
/// Throws InputError with the choices.
Formalism formalismNamed(std::string_view name);
/// By the ending, in either case. NLTK's .pcfg and .fcfg are of the kind .cfg.
std::optional<Formalism> formalismOfPath(std::string_view path);

} // namespace lambent
