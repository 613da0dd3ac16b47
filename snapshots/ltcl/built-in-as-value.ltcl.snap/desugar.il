; after desugar, language ltcl-plain, source ltcl, format 1
(program
  (block
    (var twice
      (# (action x)
        (block
          (call @2:24 (name @2:29 action) (name @2:36 x))
          (call @2:39 (name @2:44 action) (name @2:51 x)))))
    (call @3:1 (name @3:6 twice) (name @3:12 println) (string "echo"))))
