% Writes one line for each case, without operators, so that reading it back is no test of the reader.

% read_terms(File): each line of the file is a term, or else gives "refused".
read_terms(File) :-
    read_file_to_string(File, Text, [encoding(utf8)]),
    split_string(Text, "\n", "", Lines),
    forall(member(Line, Lines),
           catch((term_string(Term, Line), say(read(Term))), _, say(refused))).

% run_programs(Files): each file is loaded into a module of its own, and gives the answers of its main/1.
run_programs(Files) :-
    style_check(-singleton),
    style_check(-discontiguous),
    forall(member(File, Files),
           (load_files(File:File, [encoding(utf8)]),
            findall(main(Answer), File:main(Answer), All),
            sort(All, Answers),
            say(Answers))).

say(Term) :-
    write_term(Term, [quoted(true), ignore_ops(true), brace_terms(false)]),
    nl.
