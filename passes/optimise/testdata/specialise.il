-- a function is copied for the lambda that it is given --
; The lambdas that are left are unused, and remove-dead-code drops them.
  (function at-four ((f (fn (int) int))) int (apply f 4))
+ (function shift/add ((step int) (n int)) int (int+ step n))
+ (function at-four<shift/add> ((step int)) int
+   (block
+     (let (f (fn (int) int)) (lambda ((n int)) int (call shift/add step n)))
+     (call shift/add step 4)))
  (function shift ((step int)) int
    (block
-     (let (add (fn (int) int)) (lambda ((n int)) int (int+ step n)))
-     (call at-four add)))
+     (let (add (fn (int) int)) (lambda ((n int)) int (call shift/add step n)))
+     (call at-four<shift/add> step)))
  (function program-start () int (call shift 3))

-- unchanged: the lambda is not known --
  (function at-four ((f (fn (int) int))) int (apply f 4))
  (function caller ((g (fn (int) int))) int (call at-four g))

-- unchanged: the function keeps what it is given --
  (function keep ((f (fn () int))) (cell (fn () int)) (make-cell f))
  (function caller () (cell (fn () int))
    (block
      (let (one (fn () int)) (lambda () int 1))
      (call keep one)))
