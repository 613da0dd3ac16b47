; after fold-constants, language normal, source albs, format 1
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
      (let (result.1 (fn (int) int)) (call adder 1))
      (let (result.2 (fn (int) int)) (call adder 10))
      (let (list.1 (list (fn (int) int))) (list (fn (int) int) result.1 result.2))
      (let (list.2 (list byte)) (read-text))
      (let (index.1 int) (list-length list.2))
      (let (at-least.1 bool) (int>= index.1 0))
      (let (less.1 bool) (int< index.1 2))
      (let (both.1 bool) (bool-and at-least.1 less.1))
      (check both.1 (fail @6:7 ("index {} is out of range for a list of " "length {}") index.1 2))
      (let (item.1 (fn (int) int)) (list-get list.1 index.1))
      (let (result.3 int) (apply item.1 5))
      (do (call print/int result.3))
      0)))
