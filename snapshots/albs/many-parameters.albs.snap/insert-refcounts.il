; after insert-refcounts, language counted, source albs, format 1
(program
  (constant program-start/buffer (buffer int) (buffer int 1 2))
  (constant program-start/buffer~2 (buffer int) (buffer int 3 4))
  (constant program-start/buffer~3 (buffer int) (buffer int 5 6))

  (function dot
    ((xs-buffer.1 (buffer int)) (xs-start.1 int) (xs-length.1 int) (ys-buffer.1 (buffer int))
     (ys-start.1 int) (ys-length.1 int) (zs-buffer.1 (buffer int)) (zs-start.1 int)
     (zs-length.1 int)) int
    (block
      (let (equal.1 bool) (int= xs-length.1 0))
      (if equal.1 0
        (block
          (let (unequal.1 bool) (int!= xs-length.1 0))
          (check unequal.1 (fail @4:9 "head of an empty list"))
          (let (slot.1 int) (int+ xs-start.1 0))
          (let (item.1 int) (buffer-get xs-buffer.1 slot.1))
          (let (unequal.2 bool) (int!= ys-length.1 0))
          (check unequal.2 (fail @4:19 "head of an empty list"))
          (let (slot.2 int) (int+ ys-start.1 0))
          (let (item.2 int) (buffer-get ys-buffer.1 slot.2))
          (let (product.1 int) (int* item.1 item.2))
          (let (unequal.3 bool) (int!= zs-length.1 0))
          (check unequal.3 (fail @4:29 "head of an empty list"))
          (let (slot.3 int) (int+ zs-start.1 0))
          (let (item.3 int) (buffer-get zs-buffer.1 slot.3))
          (let (product.2 int) (int* product.1 item.3))
          (let (unequal.4 bool) (int!= xs-length.1 0))
          (let (converted.1 int) (bool->int unequal.4))
          (let (start.1 int) (int+ xs-start.1 converted.1))
          (let (length.1 int) (int- xs-length.1 converted.1))
          (let (unequal.5 bool) (int!= ys-length.1 0))
          (let (converted.2 int) (bool->int unequal.5))
          (let (start.2 int) (int+ ys-start.1 converted.2))
          (let (length.2 int) (int- ys-length.1 converted.2))
          (let (unequal.6 bool) (int!= zs-length.1 0))
          (let (converted.3 int) (bool->int unequal.6))
          (let (start.3 int) (int+ zs-start.1 converted.3))
          (let (length.3 int) (int- zs-length.1 converted.3))
          (let (result.1 int)
            (call dot xs-buffer.1 start.1 length.1 ys-buffer.1 start.2 length.2 zs-buffer.1 start.3
              length.3))
          (int+ product.2 result.1)))))

  (function print/int ((value.1 int)) (unit)
    (block
      (do (write-int value.1))
      (write-byte 10b)))

  (function program-start () int
    (block
      (let (buffer.1 (buffer int)) (global program-start/buffer))
      (let (buffer.2 (buffer int)) (global program-start/buffer~2))
      (let (buffer.3 (buffer int)) (global program-start/buffer~3))
      (let (result.1 int) (call dot buffer.1 0 2 buffer.2 0 2 buffer.3 0 2))
      (do (call print/int result.1))
      0)))
