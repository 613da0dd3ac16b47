; after resolve-scopes, language lcases-scoped, source lcases, format 1
(program
  (define is[]below (=> (x Int Int) Bool)
    (function (items (bind low.1) (bind high.1)) (operator < (local low.1) (local high.1))))

  (define main @5:1 (type []FromIO Bool)
    (call (global wrap)
      (operator & (call (global is[]below) 1 2) (operator <- (operator -> 3 (global is[]below)) 4)))
    ))
