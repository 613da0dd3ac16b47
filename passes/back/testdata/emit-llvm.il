The output is text, so a case gives only some lines of it.

-- a parameter of a point is a phi node --
- (function pick ((big bool)) int
-   (blocks
-     (point start () (if big (jump then) (jump else)))
-     (point then () (jump after 9))
-     (point else () (jump after 1))
-     (point after ((n int)) n)))
+ start.1:
+   br i1 %big.1, label %then.1, label %else.1
+ then.1:
+   br label %after.1
+ else.1:
+   br label %after.1
+ after.1:
+   %n.1 = phi i32 [ 9, %then.1 ], [ 1, %else.1 ]
+   ret i32 %n.1

-- an operation is an instruction, which may wrap around --
- (function twice ((n int)) int
-   (blocks (point start () (block (let (sum int) (int+ n n)) sum))))
+ %sum.1 = add i32 %n.1, %n.1
+ ret i32 %sum.1

-- a tail call that could pile up must be a jump --
- (function ping () int (blocks (point start () (call pong))))
- (function pong () int (blocks (point start () (call ping))))
+ musttail call tailcc i32
