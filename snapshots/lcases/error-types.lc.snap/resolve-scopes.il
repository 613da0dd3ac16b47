; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (tuple-type Parcel () (field weight Int) (field address (type ListOf[]s Char)))

  (define halve (=> Parcel Int)
    (function (bind p.1) (operator / (postfix (local p.1) weight) 2)))

  (define label (=> Parcel (type ListOf[]s Char))
    (function (bind p.1) (postfix (local p.1) adress)))

  (define main @11:1 (type []FromIO EmptyVal)
    (call (global print_line) (global get_line @12:16))))
