-- eight variables pass through the outer lambda in a record --
+ (data f/bundle (case bundle int int int int int int int int))
  (function f ((a int) (b int) (c int) (d int) (e int) (g int) (h int) (i int)) (fn () (fn () (list int)))
+   (block
+     (let (bundle (data f/bundle)) (construct f/bundle bundle a b c d e g h i))
      (lambda () (fn () (list int))
        (lambda () (list int)
-         (list int a b c d e g h i))))
+         (match bundle
+           (case bundle ((a.2 int) (b.2 int) (c.2 int) (d.2 int) (e.2 int) (g.2 int) (h.2 int) (i.2 int))
+             (list int a.2 b.2 c.2 d.2 e.2 g.2 h.2 i.2)))))))

-- unchanged: the lambda uses them itself --
  (function f ((a int) (b int) (c int) (d int) (e int) (g int) (h int) (i int)) (fn () (list int))
    (lambda () (list int) (list int a b c d e g h i)))
