#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace lambent {

/// What kind of text a grammar is.
enum class Formalism { Lexicon, Acsg, Prolog, Cfg, Tag, Mcfg, Acg };

inline constexpr std::array allFormalisms{Formalism::Lexicon, Formalism::Acsg, Formalism::Prolog, Formalism::Cfg,
                                          Formalism::Tag,     Formalism::Mcfg, Formalism::Acg};

/// The file extension of the formalism, without the dot.
std::string_view nameOf(Formalism formalism);
/// Throws an InputError that lists the formalisms if `name` is none of them.
Formalism formalismNamed(std::string_view name);
/// The formalism that the file extension names, ignoring case. NLTK's .pcfg and .fcfg count as .cfg.
std::optional<Formalism> formalismOfPath(std::string_view path);

} // namespace lambent
