; after parse, language lcases-parsed, source lcases, format 1
(program
  (tuple-type Lamp () (field lit Bool) (field hours Int))

  (define light (=> Lamp Lamp)
    (function lamp (change lamp (set lit true))))

  (define main @9:1 (type []FromIO Bool)
    (call wrap (postfix (call light false 3) lit))))
