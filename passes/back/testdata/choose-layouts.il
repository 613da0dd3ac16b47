-- counted fields come first, and then the others from the widest down --
+ (layout chain
+   (case end immediate (tag 0))
+   (case link boxed (tag 1) (record (bytes 24) (at 20 byte) (at 16 int) (at 8 (data chain)))))
  (data chain (case end) (case link byte int (data chain)))

-- each of the four representations --
; Only the first array can be bare: a second would have the same tag.
+ (layout value
+   (case small immediate (tag 0))
+   (case large compact (tag 1) (record (bytes 16) (at 8 long)))
+   (case row bare (tag 65002))
+   (case column boxed (tag 3) (record (bytes 16) (at 8 (array int)))))
  (data value (case small int) (case large long) (case row (array int)) (case column (array int)))

-- what a closure captures comes after its header and its code --
+ (closure-layout get (record (bytes 24) (at 16 int)))
  (function get ((self (fn () int))) int
    (blocks (point start () (block (open-closure self (n int)) n))))

-- a slot has no header, and is padded to align the next --
+ (slot-layout (tuple byte int) (record (bytes 8) (at 4 byte) (at 0 int)))
  (function one () (buffer (tuple byte int))
    (blocks (point start () (buffer (tuple byte int) 97b 1))))

-- unchanged: scalars need no layout --
  (function twice ((n int)) int (blocks (point start () (int+ n n))))
