; after number-fields, language lcases-positional, source lcases, format 1
(program
  (tuple-type Lamp () (field lit Bool) (field hours Int))

  (define light (=> Lamp Lamp)
    (lambda (lamp.1) Lamp
      (let old.1 lamp.1
        (tuple (make Bool true ()) (item 2 old.1)))))

  (define main @9:1 (type []FromIO Bool)
    (apply (global wrap (type-function 1 (type []FromIO (gap 1))) Bool)
      (item 1 (apply (global light) (make Bool false ()) 3)))))
