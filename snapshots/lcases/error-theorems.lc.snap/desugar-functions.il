; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (or-type Rule () (case rule (=> Int Bool)))

  (define announce (for-all (A) () (=> A (type []FromIO EmptyVal)))
    (lambda (x.1) (call (global print) (operator + @6:24 (text "now: ") (local x.1)))))

  (define main @8:1 (type []FromIO EmptyVal)
    (call (global announce) (prefix rule (global even)))))
