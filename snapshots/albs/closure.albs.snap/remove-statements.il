; after remove-statements, language core, source albs, format 1
(program
  (function adder ((step.1 int)) (fn (int) int)
    (block
      (let (add.1 (fn (int) int)) (lambda ((n.1 int)) int (int+ n.1 step.1)))
      add.1))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start () int
    (block
      (do
        (call print/int
          (apply
            (block
              (let (list.1 (list (fn (int) int)))
                (list (fn (int) int) (call adder 1) (call adder 10)))
              (let (index.1 int) (list-length (read-text)))
              (let (length.1 int) (list-length list.1))
              (check (bool-and (int>= index.1 0) (int< index.1 length.1))
                (fail @6:7 ("index {} is out of range for a list of " "length {}") index.1 length.1)
                )
              (list-get list.1 index.1)) 5)))
      0)))
