; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (block
    (let difference.1 (- @2:21 3 2))
    (let difference.2 (- @2:17 10 difference.1))
    (call-builtin println difference.2)
    null))
