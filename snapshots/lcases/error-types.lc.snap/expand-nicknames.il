; after expand-nicknames, language lcases-unabbreviated, source lcases, format 1
(program
  (tuple-type Parcel () (field weight Int) (field address (type ListOf[]s Char)))

  (define halve (=> Parcel Int)
    (function p (operator / (postfix p weight) 2)))

  (define label (=> Parcel (type ListOf[]s Char))
    (function p (postfix p adress)))

  (define main @11:1 (type []FromIO EmptyVal)
    (call print_line get_line@12:16)))
