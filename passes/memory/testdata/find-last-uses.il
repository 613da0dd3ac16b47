-- only the last of two uses is marked --
  (function program-start () int
    (block
      (let (c (cell int)) (make-cell 1))
      (do (cell-set c 2))
+     (last-use c)
      (cell-get c)))

-- what only the other branch needs is dead at once --
  (function pick ((left bool) (a (cell int)) (b (cell int))) (cell int)
    (if left
-     a
-     b))
+     (block (dead b) (last-use a) a)
+     (block (dead a) (last-use b) b)))

-- what a loop uses lives until the loop is left --
  (function wait ((flag (cell bool))) int
    (join (jump loop)
      (point loop ()
        (block
          (let (done bool) (cell-get flag))
-         (if done 0 (jump loop))))))
+         (if done (block (dead flag) 0) (jump loop))))))

-- unchanged: scalars have no lifetimes to mark --
  (function first ((a int) (b int)) int a)
