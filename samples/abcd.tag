# A tree-adjoining grammar for aⁿ bⁿ cⁿ dⁿ: figures 3 and 8 of Kanazawa (2007).
# A* is a foot, and nothing adjoins at a node with :na.
alpha = (S (A ε))
beta  = (A:na a (A b A* c) d)

@example a a b b c c d d = 1
@example ε = 1
@example * a b c c d
