-- one closure arrives, through a parameter and a field --
  (data closure (case one) (case again (data closure)))
  (function one ((self (data closure))) int 1)
  (function again ((self (data closure))) int
    (match self
      (case again ((inner (data closure)))
-       (match inner (case one () (call one inner)) (case again ((next (data closure))) (call again inner))))
+       (call one inner))
      (else (fail "wrong code"))))
  (function program-start () int
    (block
      (let (first (data closure)) (construct closure one))
      (let (second (data closure)) (construct closure again first))
      (call again second)))

-- two of three arrive --
  (data closure (case one) (case two) (case three))
  (function one () int 1)
  (function two () int 2)
  (function three () int 3)
  (function choose ((odd bool)) int
    (block
      (let (f (data closure)) (if odd (construct closure one) (construct closure three)))
-     (match f (case one () (call one)) (case two () (call two)) (case three () (call three)))))
+     (match f (case one () (call one)) (else (call three)))))
  (function program-start () int (call choose false))

-- unchanged: a cell may hold any closure --
  (data closure (case one) (case two))
  (function one () int 1)
  (function two () int 2)
  (function program-start () int
    (block
      (let (first (data closure)) (construct closure one))
      (let (held (cell (data closure))) (make-cell first))
      (let (f (data closure)) (cell-get held))
      (match f (case one () (call one)) (case two () (call two)))))
