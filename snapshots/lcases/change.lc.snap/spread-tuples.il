; after spread-tuples, language lcases-spread, source lcases, format 1
(program
  (tuple-type Lamp () (field lit Bool) (field hours Int))

  (define light (=> Lamp Lamp)
    (lambda (lamp-1.1 lamp-2.1) Lamp (tuple (make Bool true ()) lamp-2.1)))

  (define main (type []FromIO Bool)
    (thunk
      (run
        (apply (global wrap_with_io<Bool>)
          (unpack (item-1.1 item-2.1) (apply (global light) (make Bool false ()) 3)
            item-1.1)))))

  ; library code
  (or-type Bool () (case false ()) (case true ()))
  (or-type EmptyVal () (case empty_val ()))
  (tuple-type NonEmptyListOf[]s (A) (field head A) (field tail (type ListOf[]s A)))
  (or-type ListOf[]s (A) (case empty_l ()) (case non_empty_l (type NonEmptyListOf[]s A)))

  (define wrap_with_io<Bool> (=> Bool (type []FromIO Bool))
    (lambda (x.1) Bool (thunk x.1))))
