; after monomorphise, language lcases-ground, source lcases, format 1
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define any_is (=> (x Int (type ListOf[]s (type ListOf[]s Char))) Bool)
    (lambda (n.1 words.1) (x Int (type ListOf[]s (type ListOf[]s Char)))
      (where
        (define search.1 (=> (type ListOf[]s (type ListOf[]s Char)) Bool)
          (lambda (subject.1) (type ListOf[]s (type ListOf[]s Char))
            (cases subject.1
              (row (is empty_l ()) (make Bool false ()))
              (row (is non_empty_l (bind l.1))
                (if (apply (global equal<String>) (item 1 l.1) word.1)
                  (make Bool true ())
                  (apply search.1 (item 2 l.1)))))))
        (define word.1 @10:3 (type ListOf[]s Char)
          (apply (global multiply<Int,Char,String>) n.1 (char z)))
        (apply search.1 words.1))))

  (define main @13:1 (type []FromIO EmptyVal)
    (apply (global print<Bool>)
      (apply (global any_is) 2 (list-of (type ListOf[]s Char) (text "z") (text "zz")))))

  (define equal<String> (=> (x (type ListOf[]s Char) (type ListOf[]s Char)) Bool)
    (lambda (a.1 b.1) (x (type ListOf[]s Char) (type ListOf[]s Char))
      (cases (tuple a.1 b.1)
        (row (items (is empty_l ()) (is empty_l ())) (make Bool true ()))
        (row
          (items (is non_empty_l (items (bind x.1) (bind x.2)))
            (is non_empty_l (items (bind y.1) (bind y.2))))
          (if (primitive %char_eq x.1 y.1)
            (apply (global equal<String>) x.2 y.2)
            (make Bool false ())))
        (row (any) (make Bool false ())))))

  (define multiply<Int,Char,String> (=> (x Int Char) (type ListOf[]s Char))
    (lambda (n.1 c.1) (x Int Char) (apply (global %repeat) n.1 (list-of Char c.1) (list-of Char))))

  (define %repeat (=> (x Int (type ListOf[]s Char) (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (n.1 s.1 done.1) (x Int (type ListOf[]s Char) (type ListOf[]s Char))
      (let subject.1 (primitive %int_gt n.1 0)
        (cases subject.1
          (row (is true ())
            (apply (global %repeat) (primitive %minus n.1 1) s.1
              (apply (global %append<Char>) s.1 done.1)))
          (row (is false ()) done.1)))))

  (define %append<Char> (=> (x (type ListOf[]s Char) (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (subject.1 back.1) (x (type ListOf[]s Char) (type ListOf[]s Char))
      (cases subject.1
        (row (is empty_l ()) back.1)
        (row (is non_empty_l (items (bind x.1) (bind rest.1)))
          (make (type ListOf[]s Char) non_empty_l
            (tuple x.1 (apply (global %append<Char>) rest.1 back.1)))))))

  (define print<Bool> (=> Bool (type []FromIO EmptyVal))
    (lambda (x.1) Bool (apply (global print_line) (apply (global to_string<Bool>) x.1))))

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put_line s.1))))

  (define to_string<Bool> (=> Bool (type ListOf[]s Char))
    (lambda (a.1) Bool (apply (global %write<Bool>) a.1 (list-of Char))))

  (define %write<Bool> (=> (x Bool (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (a.1 b.1) (x Bool (type ListOf[]s Char))
      (cases a.1
        (row (is false ()) (apply (global %append<Char>) (text "false") b.1))
        (row (is true ()) (apply (global %append<Char>) (text "true") b.1))))))
