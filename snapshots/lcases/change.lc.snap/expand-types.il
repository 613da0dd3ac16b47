; after expand-types, language lcases-expanded, source lcases, format 1
(program
  (tuple-type Lamp () (field lit Bool) (field hours Int))

  (define switch (=> Lamp Lamp)
    (function lamp (change lamp (set lit (call not lit)))))

  (define main @9:1 (type []FromIO EmptyVal)
    (call print (postfix (call switch false 3) lit))))
