; after uncurry-calls, language lcases-uncurried, source lcases, format 1
(program
  (tuple-type Lamp () (field lit Bool) (field hours Int))

  (define light (=> Lamp Lamp)
    (lambda (lamp.1) Lamp (tuple (make Bool true ()) (item 2 lamp.1))))

  (define main @9:1 (type []FromIO Bool)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
      (item 1 (apply (global light) (make Bool false ()) 3)))))
