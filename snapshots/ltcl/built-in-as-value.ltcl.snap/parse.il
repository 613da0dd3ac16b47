; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (block
    (def apply (action)
      (call @2:21 (name @2:26 action) 7))
    (call @3:1 (name @3:6 apply) (name @3:12 println))))
