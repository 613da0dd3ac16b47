; after name-operands, language ltcl-named, source ltcl, format 1
(program
  (block
    (let difference.1 (- @2:21 3 2))
    (let difference.2 (- @2:17 10 difference.1))
    (call @2:1 (builtin println) difference.2)))
