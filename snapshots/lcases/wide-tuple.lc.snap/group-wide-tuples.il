; after group-wide-tuples, language lcases-strict, source lcases, format 1
(program
  (define row
    (=> Int
      (x (type %Group (x Int Int Int Int Int)) (type %Group (x Int Int Int Int Int Int))
        (type %Group (x Int Int Int Int Int)) (type %Group (x Int Int Int Int Int Int))
        (type %Group (x Int Int Int Int Int)) (type %Group (x Int Int Int Int Int Int))))
    (lambda (n.1) Int
      (tuple (make (type %Group (x Int Int Int Int Int)) %group (tuple n.1 n.1 n.1 n.1 n.1))
        (make (type %Group (x Int Int Int Int Int Int)) %group (tuple n.1 n.1 n.1 n.1 n.1 n.1))
        (make (type %Group (x Int Int Int Int Int)) %group (tuple n.1 n.1 n.1 n.1 n.1))
        (make (type %Group (x Int Int Int Int Int Int)) %group (tuple n.1 n.1 n.1 n.1 n.1 n.1))
        (make (type %Group (x Int Int Int Int Int)) %group (tuple n.1 n.1 n.1 n.1 n.1))
        (make (type %Group (x Int Int Int Int Int Int)) %group (tuple n.1 n.1 n.1 n.1 n.1 n.1)))))

  (define main (type []FromIO Int)
    (thunk
      (run
        (apply (global wrap_with_io<Int>)
          (let group.1 (item 1 (apply (global row) 7))
            (switch group.1
              (when %group items.1 (item 2 items.1))
              ()))))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Int> (=> Int (type []FromIO Int))
    (lambda (x.1) Int (thunk x.1)))

  (or-type %Group (A) (case %group A)))
