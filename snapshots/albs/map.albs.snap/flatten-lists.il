; after flatten-lists, language buffers, source albs, format 1
(program
  (function cube ((n.1 int)) int
    (block
      (let (product.1 int) (int* n.1 n.1))
      (int* product.1 n.1)))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start/lambda ((n.1 int)) int
    (call cube n.1))

  (function map<program-start/lambda> ((items.1 (tuple (buffer int) int int)))
    (tuple (buffer int) int int)
    (block
      (let (buffer.1 (buffer int)) (buffer int))
      (let (done.1 (tuple (buffer int) int int)) (tuple buffer.1 0 0))
      (call map<program-start/lambda>/onto items.1 done.1 0)))

  (function map<program-start/lambda>/onto
    ((items.1 (tuple (buffer int) int int)) (done.1 (tuple (buffer int) int int)) (depth.1 int))
    (tuple (buffer int) int int)
    (block
      (let (buffer.1 (buffer int)) (start.1 int) (length.1 int) items.1)
      (let (length.2 int) length.1)
      (let (equal.1 bool) (int= length.2 0))
      (if equal.1
        (block
          (let (buffer.2 (buffer int)) (start.2 int) (length.3 int) done.1)
          (let (buffer.3 (buffer int)) (start.3 int) (length.4 int) items.1)
          (let (buffer.4 (buffer int)) (start.4 int)
            (buffer-concat buffer.2 start.2 length.3 buffer.3 start.3 length.4))
          (let (length.5 int) (int+ length.3 length.4))
          (tuple buffer.4 start.4 length.5))
        (block
          (let (buffer.5 (buffer int)) (start.5 int) (length.6 int) items.1)
          (let (length.7 int) length.6)
          (let (unequal.1 bool) (int!= length.7 0))
          (check unequal.1 (fail @4:25 "head of an empty list"))
          (let (buffer.6 (buffer int)) (start.6 int) (length.8 int) items.1)
          (let (slot.1 int) (int+ start.6 0))
          (let (item.1 int) (buffer-get buffer.6 slot.1))
          (let (first.1 int) (call program-start/lambda item.1))
          (let (buffer.7 (buffer int)) (start.7 int) (length.9 int) items.1)
          (let (length.10 int) length.9)
          (let (unequal.2 bool) (int!= length.10 0))
          (let (converted.1 int) (bool->int unequal.2))
          (let (buffer.8 (buffer int)) (start.8 int) (length.11 int) items.1)
          (let (start.9 int) (int+ start.8 converted.1))
          (let (length.12 int) (int- length.11 converted.1))
          (let (list.1 (tuple (buffer int) int int)) (tuple buffer.8 start.9 length.12))
          (let (shallow.1 bool) (int< depth.1 67108864))
          (check shallow.1 (fail ("stack overflow: the recursion is too " "deep")))
          (let (buffer.9 (buffer int)) (start.10 int) (length.13 int) done.1)
          (let (buffer.10 (buffer int)) (start.11 int)
            (buffer-push-back buffer.9 start.10 length.13 first.1))
          (let (length.14 int) (int+ length.13 1))
          (let (done.2 (tuple (buffer int) int int)) (tuple buffer.10 start.11 length.14))
          (let (depth.2 int) (int+ depth.1 1))
          (call map<program-start/lambda>/onto list.1 done.2 depth.2)))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer int)) (buffer int 1 2 3))
      (let (list.1 (tuple (buffer int) int int)) (tuple buffer.1 0 3))
      (let (list.2 (tuple (buffer int) int int)) (call map<program-start/lambda> list.1))
      (let (buffer.2 (buffer int)) (start.1 int) (length.1 int) list.2)
      (let (length.2 int) length.1)
      (let (less.1 bool) (int< 2 length.2))
      (let (both.1 bool) (bool-and true less.1))
      (check both.1 (fail @8:7 ("index {} is out of range for a list of " "length {}") 2 length.2))
      (let (buffer.3 (buffer int)) (start.2 int) (length.3 int) list.2)
      (let (slot.1 int) (int+ start.2 2))
      (let (item.1 int) (buffer-get buffer.3 slot.1))
      (do (call print/int item.1))
      0)))
