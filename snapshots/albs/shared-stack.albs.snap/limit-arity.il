; after limit-arity, language registers, source albs, format 1
(program
  (constant rest/buffer (buffer int) (buffer int))
  (constant program-start/buffer (buffer int) (buffer int 5))
  (constant program-start/buffer~2 (buffer int) (buffer int))

  (function count ((n.1 int) (stack-buffer.1 (buffer int)) (stack-start.1 int) (stack-length.1 int))
    int
    (blocks
      (point start.1 ()
        (block
          (let (equal.1 bool) (int= n.1 0))
          (if equal.1 (jump then.1) (jump else.1))))
      (point then.1 ()
        (block
          (release stack-buffer.1)
          1))
      (point else.1 ()
        (block
          (let (difference.1 int) (int- n.1 1))
          (retain stack-buffer.1)
          (let (buffer.1 (buffer int)) (start.2 int)
            (buffer-push-front stack-buffer.1 stack-start.1 stack-length.1 1))
          (let (length.1 int) (int+ stack-length.1 1))
          (let (equal.2 bool) (int= difference.1 0))
          (if equal.2 (jump then.2) (jump else.2))))
      (point then.2 ()
        (block
          (release buffer.1)
          (jump after.1 1)))
      (point else.2 ()
        (block
          (let (difference.2 int) (int- difference.1 1))
          (retain buffer.1)
          (let (buffer.2 (buffer int)) (start.3 int) (buffer-push-front buffer.1 start.2 length.1 1)
            )
          (let (length.2 int) (int+ length.1 1))
          (let (result.1 int) (call count difference.2 buffer.2 start.3 length.2))
          (let (above.1 bool) (int>= 0 0))
          (let (below.1 bool) (int< 0 length.1))
          (let (inside.1 bool) (bool-and above.1 below.1))
          (if inside.1 (jump then.3) (jump else.3))))
      (point then.3 ()
        (block
          (let (early.1 int) (buffer-get buffer.1 start.2))
          (jump after.2 early.1)))
      (point else.3 () (jump after.2 0))
      (point after.2 ((early.2 int))
        (block
          (let (buffer.3 (buffer int)) (start.4 int) (buffer-push-front buffer.1 start.2 length.1 2)
            )
          (let (length.3 int) (int+ length.1 1))
          (let (result.2 int) (call count difference.2 buffer.3 start.4 length.3))
          (let (sum.1 int) (int+ result.1 result.2))
          (let (unequal.1 bool) (int!= length.1 0))
          (check unequal.1 (fail @4:69 "head of an empty list"))
          (let (result.3 int) (int+ sum.1 early.2))
          (jump after.1 result.3)))
      (point after.1 ((result.4 int))
        (block
          (let (above.2 bool) (int>= 0 0))
          (let (below.2 bool) (int< 0 stack-length.1))
          (let (inside.2 bool) (bool-and above.2 below.2))
          (if inside.2 (jump then.4) (jump else.4))))
      (point then.4 ()
        (block
          (let (early.3 int) (buffer-get stack-buffer.1 stack-start.1))
          (jump after.3 early.3)))
      (point else.4 () (jump after.3 0))
      (point after.3 ((early.4 int))
        (block
          (let (buffer.4 (buffer int)) (start.5 int)
            (buffer-push-front stack-buffer.1 stack-start.1 stack-length.1 2))
          (let (length.4 int) (int+ stack-length.1 1))
          (if equal.2 (jump then.5) (jump else.5))))
      (point then.5 ()
        (block
          (release buffer.4)
          (jump after.4 1)))
      (point else.5 ()
        (block
          (let (difference.3 int) (int- difference.1 1))
          (retain buffer.4)
          (let (buffer.5 (buffer int)) (start.6 int) (buffer-push-front buffer.4 start.5 length.4 1)
            )
          (let (length.5 int) (int+ length.4 1))
          (let (result.5 int) (call count difference.3 buffer.5 start.6 length.5))
          (let (above.3 bool) (int>= 0 0))
          (let (below.3 bool) (int< 0 length.4))
          (let (inside.3 bool) (bool-and above.3 below.3))
          (if inside.3 (jump then.6) (jump else.6))))
      (point then.6 ()
        (block
          (let (early.5 int) (buffer-get buffer.4 start.5))
          (jump after.5 early.5)))
      (point else.6 () (jump after.5 0))
      (point after.5 ((early.6 int))
        (block
          (let (buffer.6 (buffer int)) (start.7 int) (buffer-push-front buffer.4 start.5 length.4 2)
            )
          (let (length.6 int) (int+ length.4 1))
          (let (result.6 int) (call count difference.3 buffer.6 start.7 length.6))
          (let (sum.2 int) (int+ result.5 result.6))
          (let (unequal.2 bool) (int!= length.4 0))
          (check unequal.2 (fail @4:69 "head of an empty list"))
          (let (result.7 int) (int+ sum.2 early.6))
          (jump after.4 result.7)))
      (point after.4 ((result.8 int))
        (block
          (let (sum.3 int) (int+ result.4 result.8))
          (let (unequal.3 bool) (int!= stack-length.1 0))
          (check unequal.3 (fail @4:69 "head of an empty list"))
          (int+ sum.3 early.4)))))

  (function rest ((stack-buffer.1 (buffer int)) (stack-start.1 int) (stack-length.1 int))
    (tuple (buffer (tuple (buffer int) int int)) int int)
    (blocks
      (point start.1 ()
        (block
          (let (unequal.1 bool) (int!= stack-length.1 0))
          (let (converted.1 int) (bool->int unequal.1))
          (let (start.2 int) (int+ stack-start.1 converted.1))
          (let (length.1 int) (int- stack-length.1 converted.1))
          (let (buffer.1 (buffer int)) (global rest/buffer))
          (retain buffer.1)
          (let (buffer.2 (buffer int)) (start.3 int)
            (buffer-concat stack-buffer.1 start.2 length.1 buffer.1 0 0))
          (let (buffer.3 (buffer (tuple (buffer int) int int)))
            (buffer (tuple (buffer int) int int) buffer.2 start.3 length.1))
          (tuple buffer.3 0 1)))))

  (function program-start () int
    (blocks
      (point start.1 ()
        (block
          (let (buffer.1 (buffer int)) (global program-start/buffer))
          (retain buffer.1)
          (let (result.1 int) (call count 2 buffer.1 0 1))
          (let (buffer.2 (buffer byte)) (read-bytes))
          (let (length.1 int) (buffer-end buffer.2))
          (let (buffer.3 (buffer int)) (global program-start/buffer~2))
          (retain buffer.3)
          (spill 0 0)
          (let (result-buffer.1 (buffer int)) (result-start.1 int) (result-length.1 int)
            (call cast/<chr>/<int> buffer.2 0 length.1 0 buffer.3 0))
          (release buffer.2)
          (let (list-buffer.1 (buffer (tuple (buffer int) int int))) (list-start.1 int)
            (list-length.1 int) (call rest result-buffer.1 result-start.1 result-length.1))
          (let (unequal.1 bool) (int!= list-length.1 0))
          (check unequal.1 (fail @7:33 "head of an empty list"))
          (let (item-buffer.1 (buffer int)) (item-start.1 int) (item-length.1 int)
            (buffer-get list-buffer.1 list-start.1))
          (release list-buffer.1)
          (let (sum.1 int) (int+ result.1 item-length.1))
          (do (call print/int sum.1))
          0))))

  ; library code
  (function cast/<chr>/<int>
    ((xs-buffer.1 (buffer byte)) (xs-start.1 int) (xs-length.1 int) (i.1 int)
     (done-buffer.1 (buffer int)) (done-start.1 int)) (tuple (buffer int) int int)
    (blocks
      (point start.1 ()
        (block
          (let (done-length.1 int) (unspill 0 int))
          (jump loop.1 i.1 done-buffer.1 done-start.1 done-length.1)))
      (point loop.1 ((i.2 int) (done-buffer.2 (buffer int)) (done-start.2 int) (done-length.2 int))
        (block
          (let (at-least.1 bool) (int>= i.2 xs-length.1))
          (if at-least.1 (jump then.1) (jump else.1))))
      (point then.1 () (tuple done-buffer.2 done-start.2 done-length.2))
      (point else.1 ()
        (block
          (let (sum.1 int) (int+ i.2 1))
          (let (slot.1 int) (int+ xs-start.1 i.2))
          (let (item.1 byte) (buffer-get xs-buffer.1 slot.1))
          (let (converted.1 int) (byte->int item.1))
          (let (buffer.1 (buffer int)) (start.2 int)
            (buffer-push-back done-buffer.2 done-start.2 done-length.2 converted.1))
          (let (length.1 int) (int+ done-length.2 1))
          (jump loop.1 sum.1 buffer.1 start.2 length.1)))))

  (function print/int ((value.1 int)) (unit)
    (blocks
      (point start.1 ()
        (block
          (do (write-int value.1))
          (write-byte 10b))))))
