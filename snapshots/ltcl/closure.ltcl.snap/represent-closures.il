; after represent-closures, language ltcl-closures, source ltcl, format 1
(program
  (block
    (let identity.1 (new-identity))
    (let closure.1 (closure identity.1 (lambda () (call-builtin println 1))))
    (call-closure @2:1 closure.1)
    null))
