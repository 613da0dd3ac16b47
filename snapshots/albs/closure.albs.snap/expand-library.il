; after expand-library, language albs-expanded, source albs, format 1
(program
  (function adder ((step.1 int)) (fn (int) int)
    (block
      (let (add.1 (fn (int) int))
        (lambda ((n.1 int)) int
          (block
            (rtn (int+ n.1 step.1)))))
      (rtn add.1)))

  (do
    (apply (global print/int)
      (apply
        (begin
          (let (list.1 (list (fn (int) int)))
            (list-of (fn (int) int) (apply (global adder) 1) (apply (global adder) 10)))
          (let (index.1 int) (list-length (read-text)))
          (let (length.1 int) (list-length list.1))
          (check (bool-and (int>= index.1 0) (int< index.1 length.1))
            (fail @6:7 ("index {} is out of range for a list of " "length {}") index.1 length.1))
          (list-get list.1 index.1)) 5)))

  (function print/int ((value.1 int)) void
    (block
      (do (write-int value.1))
      (rtn (write-byte '\x0a')))))
