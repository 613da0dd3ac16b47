; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (println.1 adder.1 add.1)
    (block
      (declare println.1 (builtin println))
      (declare adder.1 (lambda (total.1) (lambda (n.1) (set total.1 (+ @2:41 total.1 n.1)))))
      (declare add.1 (call @3:11 adder.1 3))
      (call @4:1 println.1 (call @4:14 add.1 4)))))
