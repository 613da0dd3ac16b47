; after memoise-values, language lcases-strict, source lcases, format 1
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define any_is (=> (x Int (type ListOf[]s (type ListOf[]s Char))) Bool)
    (lambda (n.1 words.1) (x Int (type ListOf[]s (type ListOf[]s Char)))
      (cell word-cell.1 (type ListOf[]s Char)
        (where
          (define word.1 (type []FromIO (type ListOf[]s Char))
            (thunk
              (once word @10:3 word-cell.1 (apply (global multiply<Int,Char,String>) n.1 (char z))))
            )
          (where
            (define search.1 (=> (type ListOf[]s (type ListOf[]s Char)) Bool)
              (lambda (subject.1) (type ListOf[]s (type ListOf[]s Char))
                (switch subject.1
                  (when empty_l () (make Bool false ()))
                  (when non_empty_l l.1
                    (if (apply (global equal<String>) (item 1 l.1) (run word.1))
                      (make Bool true ())
                      (apply search.1 (item 2 l.1))))
                  ())))
            (apply search.1 words.1))))))

  (define main (type []FromIO EmptyVal)
    (thunk
      (run
        (apply (global print<Bool>)
          (apply (global any_is) 2 (list-of (type ListOf[]s Char) (text "z") (text "zz")))))))

  (define equal<String> (=> (x (type ListOf[]s Char) (type ListOf[]s Char)) Bool)
    (lambda (a.1 b.1) (x (type ListOf[]s Char) (type ListOf[]s Char))
      (join
        (switch a.1
          (when empty_l ()
            (switch b.1
              (when empty_l () (make Bool true ()))
              (jump row.1)))
          (when non_empty_l payload.1
            (unpack (x.1 x.2) payload.1
              (switch b.1
                (when non_empty_l payload.2
                  (unpack (y.1 y.2) payload.2
                    (if (primitive %char_eq x.1 y.1)
                      (apply (global equal<String>) x.2 y.2)
                      (make Bool false ()))))
                (jump row.1))))
          ())
        (point row.1 () (make Bool false ())))))

  (define multiply<Int,Char,String> (=> (x Int Char) (type ListOf[]s Char))
    (lambda (n.1 c.1) (x Int Char) (apply (global %repeat) n.1 (list-of Char c.1) (list-of Char))))

  (define %repeat (=> (x Int (type ListOf[]s Char) (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (n.1 s.1 done.1) (x Int (type ListOf[]s Char) (type ListOf[]s Char))
      (let subject.1 (primitive %int_gt n.1 0)
        (switch subject.1
          (when true ()
            (apply (global %repeat) (primitive %minus n.1 1) s.1
              (apply (global %append<Char>) s.1 done.1)))
          (when false () done.1)
          ()))))

  (define %append<Char> (=> (x (type ListOf[]s Char) (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (subject.1 back.1) (x (type ListOf[]s Char) (type ListOf[]s Char))
      (switch subject.1
        (when empty_l () back.1)
        (when non_empty_l payload.1
          (unpack (x.1 rest.1) payload.1
            (make (type ListOf[]s Char) non_empty_l
              (tuple x.1 (apply (global %append<Char>) rest.1 back.1)))))
        ())))

  (define print<Bool> (=> Bool (type []FromIO EmptyVal))
    (lambda (x.1) Bool (apply (global print_line) (apply (global to_string<Bool>) x.1))))

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put_line s.1))))

  (define to_string<Bool> (=> Bool (type ListOf[]s Char))
    (lambda (a.1) Bool (apply (global %write<Bool>) a.1 (list-of Char))))

  (define %write<Bool> (=> (x Bool (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (a.1 b.1) (x Bool (type ListOf[]s Char))
      (switch a.1
        (when false () (apply (global %append<Char>) (text "false") b.1))
        (when true () (apply (global %append<Char>) (text "true") b.1))
        ()))))
