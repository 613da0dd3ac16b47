; after desugar-functions, language lcases-plain, source lcases, format 1
(program
  (tuple-type Lamp () (field lit Bool) (field hours Int))

  (define light (=> Lamp Lamp)
    (lambda (lamp.1) (change (local lamp.1) (set lit (global true)))))

  (define main @9:1 (type []FromIO Bool)
    (call (global wrap) (postfix (call (global light) (global false) 3) lit))))
