; after parse, language ltcl-syntax, source ltcl, format 1
(program
  (call @2:1 (name @2:6 println) (- @2:17 10 (- @2:21 3 2))))
