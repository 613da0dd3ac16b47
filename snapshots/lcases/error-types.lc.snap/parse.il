; after parse, language lcases-parsed, source lcases, format 1
(program
  (tuple-type Parcel () (field weight Int) (field address String))

  (define halve (=> Parcel Int)
    (function p (operator / (postfix p weight) 2)))

  (define label (=> Parcel String)
    (function p (postfix p adress)))

  (define main @11:1 IO
    (call print_line get_line@12:16)))
