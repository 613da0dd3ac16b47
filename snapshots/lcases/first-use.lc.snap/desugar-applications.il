; after desugar-applications, language lcases-untyped, source lcases, format 1
(program
  (define either (=> (x Bool Bool) Bool)
    (lambda (a.1 b.1)
      (where (define y.1 @5:3 Bool (call (global not) (local b.1)))
        (if (if (local a.1) (local y.1) (global false))
          (global true)
          (if (local b.1) (local y.1) (global false))))))

  (define main @8:1 (type []FromIO Bool)
    (call (global wrap) (call (global either) (global true) (global false)))))
