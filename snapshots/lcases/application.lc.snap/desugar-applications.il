; after desugar-applications, language lcases-untyped, source lcases, format 1
(program
  (define is[]below (=> (x Int Int) Bool)
    (lambda (low.1 high.1) (operator < (local low.1) (local high.1))))

  (define main @5:1 (type []FromIO Bool)
    (call (global wrap)
      (if (call (global is[]below) 1 2) (call (call (global is[]below) 3) 4) (global false)))))
