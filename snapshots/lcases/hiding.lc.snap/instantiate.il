; after instantiate, language lcases-monomorphic, source lcases, format 1
(program
  (or-type Char' () (case knight ()) (case wizard ()))

  (define max' @6:1 Char'
    (make Char' wizard ()))

  (define main @9:1 (type []FromIO EmptyVal)
    (global do_nothing))

  ; library code
  (define do_nothing (type []FromIO EmptyVal)
    (apply (built-in %action EmptyVal) (make EmptyVal empty_val ()))))
