; after narrow-lookups, language ltcl-narrowed, source ltcl, format 1
(program
  (locals (total.1 advance.1)
    (block
      (declare total.1 0)
      (declare advance.1 (lambda () (set total.1 (+ @2:31 total.1 5))))
      (call @3:1 advance.1))))
