; after parse, language lcases-parsed, source lcases, format 1
(program
  (or-type Char () (case knight ()) (case wizard ()))

  (define max @6:1 Char
    wizard)

  (define main @9:1 IO
    do_nothing))
