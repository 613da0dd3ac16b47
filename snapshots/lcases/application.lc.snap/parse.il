; after parse, language lcases-parsed, source lcases, format 1
(program
  (define is[]below (=> (x Int Int) Bool)
    (function (items low high) (operator < low high)))

  (define main @5:1 (type []FromIO Bool)
    (call wrap (operator & (call is[]below 1 2) (operator <- (operator -> 3 is[]below) 4)))))
