; after track-declarations, language ltcl-declared, source ltcl, format 1
(program
  (locals (total.1 advance.1)
    (block
      (set total.1 0)
      (set advance.1 (lambda () (set total.1 (+ @2:31 total.1 5))))
      (call @3:1 advance.1))))
