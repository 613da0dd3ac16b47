; after loop-self-calls, language fused, source albs, format 1
(program
  (constant map<program-start/lambda>/buffer (buffer int) (buffer int))
  (constant program-start/buffer (buffer int) (buffer int 1 2 3))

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

  (function map<program-start/lambda>
    ((items-buffer.1 (buffer int)) (items-start.1 int) (items-length.1 int))
    (tuple (buffer int) int int)
    (block
      (let (buffer.1 (buffer int)) (global map<program-start/lambda>/buffer))
      (retain buffer.1)
      (call map<program-start/lambda>/onto items-buffer.1 items-start.1 items-length.1 buffer.1 0 0
        0)))

  (function map<program-start/lambda>/onto
    ((items-buffer.1 (buffer int)) (items-start.1 int) (items-length.1 int)
     (done-buffer.1 (buffer int)) (done-start.1 int) (done-length.1 int) (depth.1 int))
    (tuple (buffer int) int int)
    (join
      (jump loop.1 items-buffer.1 items-start.1 items-length.1 done-buffer.1 done-start.1
        done-length.1 depth.1)
      (point loop.1
        ((items-buffer.2 (buffer int)) (items-start.2 int) (items-length.2 int)
         (done-buffer.2 (buffer int)) (done-start.2 int) (done-length.2 int) (depth.2 int))
        (block
          (let (equal.1 bool) (int= items-length.2 0))
          (if equal.1
            (block
              (let (buffer.1 (buffer int)) (start.1 int)
                (buffer-concat done-buffer.2 done-start.2 done-length.2 items-buffer.2 items-start.2
                  items-length.2))
              (let (length.1 int) (int+ done-length.2 items-length.2))
              (tuple buffer.1 start.1 length.1))
            (block
              (let (unequal.1 bool) (int!= items-length.2 0))
              (check unequal.1 (fail @4:25 "head of an empty list"))
              (let (slot.1 int) (int+ items-start.2 0))
              (let (item.1 int) (buffer-get items-buffer.2 slot.1))
              (let (first.1 int) (call program-start/lambda item.1))
              (let (unequal.2 bool) (int!= items-length.2 0))
              (let (converted.1 int) (bool->int unequal.2))
              (let (start.2 int) (int+ items-start.2 converted.1))
              (let (length.2 int) (int- items-length.2 converted.1))
              (let (shallow.1 bool) (int< depth.2 67108864))
              (check shallow.1 (fail ("stack overflow: the recursion is too " "deep")))
              (let (buffer.2 (buffer int)) (start.3 int)
                (buffer-push-back done-buffer.2 done-start.2 done-length.2 first.1))
              (let (length.3 int) (int+ done-length.2 1))
              (let (depth.3 int) (int+ depth.2 1))
              (jump loop.1 items-buffer.2 start.2 length.2 buffer.2 start.3 length.3 depth.3)))))))

  (function program-start () int
    (block
      (let (buffer.1 (buffer int)) (global program-start/buffer))
      (retain buffer.1)
      (let (list-buffer.1 (buffer int)) (list-start.1 int) (list-length.1 int)
        (call map<program-start/lambda> buffer.1 0 3))
      (let (less.1 bool) (int< 2 list-length.1))
      (let (both.1 bool) (bool-and true less.1))
      (check both.1
        (fail @8:7 ("index {} is out of range for a list of " "length {}") 2 list-length.1))
      (let (slot.1 int) (int+ list-start.1 2))
      (let (item.1 int) (buffer-get list-buffer.1 slot.1))
      (release list-buffer.1)
      (do (call print/int item.1))
      0)))
