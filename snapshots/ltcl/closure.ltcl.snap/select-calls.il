; after select-calls, language ltcl-calls, source ltcl, format 1
(program
  (block
    (let closure.1 (lambda () (call-builtin println 1)))
    (call-closure @2:1 closure.1)
    null))
