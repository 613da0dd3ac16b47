; after expand-types, language lcases-expanded, source lcases, format 1
(program
  (define is_large @2:1 (=> Int Bool)
    (operator o> (section (operator * @3:8 (_) 10)) (section (operator > (_) 25))))

  (define main @5:1 (type []FromIO EmptyVal)
    (call print (call is_large 3))))
