; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (call @2:1 (# () (call @2:12 (name @2:17 println) 1))))
