; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (or-type Char' () (case knight ()) (case wizard ()))

  (define max' @6:1 Char'
    (global wizard))

  (define main @9:1 (type []FromIO EmptyVal)
    (global do_nothing)))
