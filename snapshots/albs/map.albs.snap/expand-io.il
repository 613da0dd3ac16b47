; after expand-io, language albs-streams, source albs, format 1
(program
  (function map ((change.1 (fn (int) int)) (items.1 (list int))) (list int)
    (block
      (if (int= (listLength int items.1) 0)
        (block
          (rtn items.1))
        (block))
      (let (first.1 int) (apply change.1 (head int items.1 @4:25)))
      (rtn (list-push-front (apply (global map) change.1 (tail int items.1)) first.1))))

  (function cube ((n.1 int)) int
    (block
      (rtn (int* (int* n.1 n.1) n.1))))

  (do
    (apply (global print/int)
      (listGet int (apply (global map) (global cube) (list-of int 1 2 3)) 2 @8:7)))

  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
