; after memoise-values, language lcases-strict, source lcases, format 1
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))
  (tuple-type Lamp () (field lit Bool) (field hours Int))

  (define switch (=> Lamp Lamp)
    (lambda (lamp.1) Lamp
      (let old.1 lamp.1
        (let new.1 (apply (global not) (item 1 old.1))
          (tuple new.1 (item 2 old.1))))))

  (define main (type []FromIO EmptyVal)
    (thunk
      (run (apply (global print<Bool>) (item 1 (apply (global switch) (make Bool false ()) 3))))))

  (define not (=> Bool Bool)
    (lambda (subject.1) Bool
      (switch subject.1
        (when true () (make Bool false ()))
        (when false () (make Bool true ()))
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
        ())))

  (define %append<Char> (=> (x (type ListOf[]s Char) (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (subject.1 back.1) (x (type ListOf[]s Char) (type ListOf[]s Char))
      (switch subject.1
        (when empty_l () back.1)
        (when non_empty_l payload.1
          (unpack (x.1 rest.1) payload.1
            (make (type ListOf[]s Char) non_empty_l
              (tuple x.1 (apply (global %append<Char>) rest.1 back.1)))))
        ()))))
