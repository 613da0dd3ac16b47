-- the field of a case travels beside the tag --
- (data maybe (case none) (case some long))
+ (data maybe/tag (case none) (case some))
  (function program-start () int
    (block
-     (let (m (data maybe)) (construct maybe some 7L))
-     (match m
-       (case some ((n long)) (long->int n))
+     (let (tag.1 (data maybe/tag)) (construct maybe/tag some))
+     (let (m (tuple (data maybe/tag) long)) (tuple tag.1 7L))
+     (let (tag.2 (data maybe/tag)) (n long) m)
+     (match tag.2
+       (case some () (long->int n))
        (else 0))))

-- another case fills that place with a zero --
- (data maybe (case none) (case some long))
- (function nothing () (data maybe) (construct maybe none))
+ (data maybe/tag (case none) (case some))
+ (function nothing () (tuple (data maybe/tag) long)
+   (block
+     (let (tag (data maybe/tag)) (construct maybe/tag none))
+     (tuple tag 0L)))

-- a type with one case needs no tag --
- (data point (case at int int))
- (function origin () (data point) (construct point at 0 0))
+ (function origin () (tuple int int) (tuple 0 0))

-- unchanged: the type is recursive --
  (data stack (case empty) (case push int (data stack)))
  (function add ((rest (data stack))) (data stack) (construct stack push 1 rest))

-- unchanged: a cell holds it, and has room for one word --
  (data point (case at int int))
  (function keep ((p (data point))) (cell (data point)) (make-cell p))

-- unchanged: a case with one int is no object anyway --
  (data maybe (case none) (case some int))
  (function one () (data maybe) (construct maybe some 1))
