; after name-subjects, language lcases-subjects, source lcases, format 1
(program
  (define ruler (=> Int (type ListOf[]s Int))
    (lambda (subject.1) Int
      (cases subject.1
        (row 0 (list-of Int))
        (row (bind n.1)
          (apply (global %append<Int>)
            (apply (global %append<Int>) (apply (global ruler) (primitive %int_sub @5:18 n.1 1))
              (list-of Int n.1)) (apply (global ruler) (primitive %int_sub @5:39 n.1 1)))))))

  (define main @7:1 (type []FromIO EmptyVal)
    (apply (global print<Int>) (apply (global length<Int>) (apply (global ruler) 3))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define %append<Int> (=> (x (type ListOf[]s Int) (type ListOf[]s Int)) (type ListOf[]s Int))
    (lambda (subject.1 back.1) (x (type ListOf[]s Int) (type ListOf[]s Int))
      (cases subject.1
        (row (is empty_l ()) back.1)
        (row (is non_empty_l (items (bind x.1) (bind rest.1)))
          (make (type ListOf[]s Int) non_empty_l
            (tuple x.1 (apply (global %append<Int>) rest.1 back.1)))))))

  (define print<Int> (=> Int (type []FromIO EmptyVal))
    (lambda (x.1) Int (apply (global print_line) (apply (global to_string<Int>) x.1))))

  (define length<Int> (=> (type ListOf[]s Int) Int)
    (lambda (l.1) (type ListOf[]s Int)
      (where
        (define count.1 (=> (x (type ListOf[]s Int) Int) Int)
          (lambda (subject.1 n.1) (x (type ListOf[]s Int) Int)
            (cases subject.1
              (row (is empty_l ()) n.1)
              (row (is non_empty_l (items (any) (bind rest.1)))
                (apply count.1 rest.1 (primitive %plus n.1 1))))))
        (apply count.1 l.1 0))))

  (define print_line (=> (type ListOf[]s Char) (type []FromIO EmptyVal))
    (lambda (s.1) (type ListOf[]s Char) (thunk (primitive %put_line s.1))))

  (define to_string<Int> (=> Int (type ListOf[]s Char))
    (lambda (n.1) Int (apply (global %write_int) n.1 (list-of Char))))

  (define %write_int (=> (x Int (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (n.1 rest.1) (x Int (type ListOf[]s Char))
      (let subject.1 (primitive %int_lt n.1 0)
        (cases subject.1
          (row (is true ())
            (make (type ListOf[]s Char) non_empty_l
              (tuple (char -) (apply (global %write_digits) n.1 rest.1))))
          (row (is false ()) (apply (global %write_digits) (primitive %minus 0 n.1) rest.1))))))

  (define %write_digits (=> (x Int (type ListOf[]s Char)) (type ListOf[]s Char))
    (lambda (n.1 rest.1) (x Int (type ListOf[]s Char))
      (let text.1
        (make (type ListOf[]s Char) non_empty_l
          (tuple (primitive %int_to_char (primitive %minus 48 (primitive %remainder n.1 10))) rest.1
            ))
        (let more.1 (primitive %quotient n.1 10)
          (cases more.1
            (row 0 text.1)
            (row (bind more.2) (apply (global %write_digits) more.2 text.1))))))))
