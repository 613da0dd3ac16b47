; after memoise-values, language lcases-strict, source lcases, format 1
(program
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (or-type Possibly[] (A) (case the_value A) (case no_value ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define main (type []FromIO EmptyVal)
    (thunk
      (run
        (apply (global print_line)
          (apply (global sound<Possibly<Bool>>)
            (make (type Possibly[] Bool) the_value (make Bool true ())))))))

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put_line s.1))))

  (define sound<Possibly<Bool>> (=> (type Possibly[] Bool) (type ListOf[]s Char))
    (lambda (subject.1) (type Possibly[] Bool)
      (switch subject.1
        (when the_value x.1 (apply (global sound<Bool>) x.1))
        (when no_value () (text "silence"))
        ())))

  (define sound<Bool> (=> Bool (type ListOf[]s Char))
    (lambda (unused.1) Bool (text "click"))))
