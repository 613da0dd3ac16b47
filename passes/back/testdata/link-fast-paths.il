-- a fast path becomes a function of the program, once --
  (function both ((a address) (b address)) bool
    (blocks (point start ()
      (block
-       (let (first bool) (is-unshared a))
-       (is-unshared b)))))
+       (let (first bool) (call albsc.is-unshared a))
+       (call albsc.is-unshared b)))))
+ (function albsc.is-unshared ((object address)) bool
+   (blocks (point start ()
+     (block
+       (let (load int) (load count int object 0))
+       (int= load 1)))))

-- unchanged: a call of the runtime stays one --
  (function free ((object address)) (unit) (blocks (point start () (albsc_free object))))
